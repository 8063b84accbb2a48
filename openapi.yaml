info:
  description: 'Structural stability: when does a column, a beam or a frame buckle, and does it pass its code?


    A bare number is in the request''s `units` (N and m unless given). Any quantity may instead be a text with its own unit,
    such as `"210 GPa"` or `"12,5 kN"`. Each field''s `x-dimension` says what it measures. Every response names the service''s
    version in the header `Knick-Version`.


    Limits: a body of 4 MiB, nested 32 deep; 5000 members; 50 modes; magnitudes from 1e-40 to 1e+40 in SI units; an answer
    of 2000000 numbers and 64 MiB; 15 s of work. The limits of lists and texts stand at their fields.'
  title: Knick
  version: 0.2.0
servers:
- url: /
security:
- {}
- bearer: []
- apiKey: []
paths:
  /v1/column/check:
    post:
      operationId: column_check
      summary: The buckling load and safety of a uniform column
      tags:
      - columns
      x-title:
        en: 'Column: check'
        de: 'Stab: Nachweis'
      x-question:
        en: Does this column carry its load?
        de: Trägt dieser Stab seine Last?
      x-model: column
      description: A uniform column to check.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ColumnCheckRequest'
            examples:
              steel-rod:
                summary: A round steel rod
                value:
                  units:
                    force: N
                    length: mm
                  length: 1.2 m
                  ends: pinned-pinned
                  section:
                    shape: circle
                    diameter: 30
                  material:
                    preset: S235
                  load: 15 kN
                  required_safety: 3
              piston-rod:
                summary: A piston rod, by Tetmajer
                value:
                  units:
                    force: N
                    length: mm
                  length: 480
                  ends: pinned-pinned
                  section:
                    shape: circle
                    diameter: 30
                  material:
                    E: 200 GPa
                    tetmajer:
                      a: 283.5
                      b: 0.802
                  load: 22 kN
              two-axes:
                summary: Held differently about its axes
                value:
                  units:
                    force: N
                    length: mm
                  length: 1500
                  ends: fixed-free
                  axes:
                    z:
                      ends: fixed-pinned
                  section:
                    shape: box
                    width: 40
                    height: 60
                    thickness: 4
                  material:
                    preset: S355
                  load: 30 kN
                  required_safety: 2
              eurocode:
                summary: HEB 300 to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  length: 8
                  ends: pinned-pinned
                  axes:
                    z:
                      length: 5.6
                  section:
                    shape: catalogue
                    name: HEB 300
                  material:
                    preset: S235
                  load: 2000
              aisc:
                summary: A slender web to AISC 360
                value:
                  units:
                    force: kip
                    length: in
                  method: aisc360
                  length: 5 ft
                  ends: pinned-pinned
                  section:
                    shape: i
                    height: 15.9
                    width: 5.53
                    web_thickness: 0.275
                    flange_thickness: 0.44
                    root_radius: 0.402
                    manufacture: rolled
                  material:
                    preset: A992
                  load: 280
              tee:
                summary: A tee that buckles by twisting
                value:
                  units:
                    force: kip
                    length: in
                  length: 20 ft
                  ends: pinned-pinned
                  section:
                    shape: catalogue
                    name: WT7x15
                  material:
                    preset: A992
                  method: aisc360
                  load: 30
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ColumnCheckAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/column/size:
    post:
      operationId: column_size
      summary: The smallest column that carries a load
      tags:
      - columns
      x-title:
        en: 'Column: size'
        de: 'Stab: Bemessung'
      x-question:
        en: How thick must the column be?
        de: Wie dick muss der Stab sein?
      x-model: column
      description: A uniform column whose size is sought.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ColumnSizeRequest'
            examples:
              round-bar:
                summary: Euler's trial, then Tetmajer
                value:
                  units:
                    force: N
                    length: mm
                  length: 500
                  ends: pinned-pinned
                  section:
                    shape: circle
                  material:
                    E: 200 GPa
                    tetmajer:
                      a: 310
                      b: 1.14
                  load: 20 kN
                  required_safety: 5
                  step: 1
              tube:
                summary: A tube from stock sizes
                value:
                  units:
                    force: N
                    length: mm
                  length: 3 m
                  ends: fixed-pinned
                  section:
                    shape: tube
                    thickness: 4
                  material:
                    preset: S355
                  load: 80 kN
                  required_safety: 2.5
                  sizes:
                  - 48.3
                  - 60.3
                  - 76.1
                  - 88.9
                  - 101.6
              cylinder-rod:
                summary: A cylinder's piston rod, in US units
                value:
                  units:
                    force: lbf
                    length: in
                  symbols:
                    p: 2500 psi
                    D: 4 in
                  length: 36
                  ends: pinned-pinned
                  section:
                    shape: circle
                  material:
                    E: 30 Mpsi
                    yield_strength: 75 kpsi
                  load: =p*pi*D^2/4
                  required_safety: 3.5
                  step: 1/8 in
              lightest-section:
                summary: The lightest HEA to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  gamma_m1: 1.1
                  length: 4.5
                  ends: pinned-pinned
                  section:
                    shape: catalogue
                    family: HEA
                  material:
                    preset: S355
                  load: 1200
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ColumnSizeAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/column/eigenvalues:
    post:
      operationId: column_eigenvalues
      summary: Buckling loads and modes of a column or bar chain on any supports
      tags:
      - columns
      x-title:
        en: 'Column: any supports'
        de: 'Stab: beliebige Lagerung'
      x-question:
        en: When does a stepped or sprung column buckle?
        de: Wann knickt ein gestufter oder gefederter Stab?
      x-model: column on any supports
      description: A straight column from x = 0, where its axial load is taken.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EigenvaluesRequest'
            examples:
              tip-spring:
                summary: A cantilever with a spring at its tip
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 3
                    EI: 900
                  points:
                  - at: 0
                    support: fixed
                  - at: 3
                    spring: 300
                  modes: 3
              rotational-spring:
                summary: An elastically clamped column
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 4
                    EI: 1200
                  points:
                  - at: 0
                    support: pinned
                    rotational_spring: 3000
                  - at: 4
                    support: pinned
                  modes: 2
              stepped-mast:
                summary: A stepped mast, in symbols
                value:
                  units:
                    force: kN
                    length: m
                  symbols:
                    l_1: 4 m
                    l_2: 3 m
                    EI_1: 800 kNm²
                    EI_2: 200 kNm²
                  segments:
                  - length: =l_1
                    EI: =EI_1
                  - length: =l_2
                    EI: =EI_2
                  points:
                  - at: 0
                    support: fixed
              link-chain:
                summary: Four rigid links on three springs
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 4
                    rigid: true
                  points:
                  - at: 0
                    support: pinned
                  - at: 1
                    hinge: true
                    spring: 50
                  - at: 2
                    hinge: true
                    spring: 50
                  - at: 3
                    hinge: true
                    spring: 50
                  - at: 4
                    support: pinned
                  modes: 3
              stepped-overhang:
                summary: A stepped column with an overhang
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 4
                    EI: 2400
                  - length: 2
                    EI: 900
                  points:
                  - at: 0
                    support: pinned
                  - at: 4
                    support: pinned
                  loads:
                  - at: 4
                    force: 200
                    constant: true
                  - at: 6
                    force: 100
                  modes: 2
              tapered-mast:
                summary: A tapered mast under its own weight
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 20
                    EI: 8000
                    EI_end: 1000
                    taper_exponent: 3
                    axial_load: 0.6
                  points:
                  - at: 0
                    support: fixed
              foundation:
                summary: A rail on an elastic foundation
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 18
                    EI: 1100
                    foundation: 600
                  points:
                  - at: 0
                    support: pinned
                  - at: 18
                    support: pinned
                  modes: 2
              pile:
                summary: A pile in sand, with a verdict
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 10
                    section:
                      shape: tube
                      diameter: 323.9 mm
                      thickness: 10 mm
                    material:
                      preset: S355
                    foundation: 25000
                    foundation_end: 0
                  - length: 6
                    section:
                      shape: tube
                      diameter: 323.9 mm
                      thickness: 10 mm
                    material:
                      preset: S355
                  loads:
                  - at: end
                    force: 250
                  required_safety: 2.5
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EigenvaluesAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/column/eccentric:
    post:
      operationId: column_eccentric
      summary: Deflection and stress of a bar under an eccentric load
      tags:
      - columns
      x-title:
        en: 'Column: eccentric load'
        de: 'Stab: außermittige Last'
      x-question:
        en: How far does an eccentric load bend it?
        de: Wie weit biegt ihn eine außermittige Last?
      x-model: column
      description: A bar that an eccentric load bends. Its midspan is the middle of its effective length.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EccentricRequest'
            examples:
              flat-bar:
                summary: A flat bar under an eccentric load
                value:
                  units:
                    force: N
                    length: mm
                  length: 1000
                  section:
                    shape: rectangle
                    width: 30
                    height: 20
                  material:
                    preset: S235
                  load: 15 kN
                  eccentricity: 10
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EccentricAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/beam/buckling:
    post:
      operationId: beam_buckling
      summary: Lateral-torsional, torsional and flexural buckling of a straight thin-walled beam
      tags:
      - beams
      x-title:
        en: 'Beam: lateral-torsional buckling'
        de: 'Träger: Biegedrillknicken'
      x-question:
        en: When does the beam buckle sideways?
        de: Wann kippt der Träger?
      x-model: beam
      description: A straight thin-walled beam along x, with z up.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeamBucklingRequest'
            examples:
              top-flange:
                summary: An IPE loaded on its top flange
                value:
                  units:
                    force: kN
                    length: m
                  length: 6
                  section:
                    shape: catalogue
                    name: IPE 300
                  material:
                    preset: S355
                  loads:
                  - line_load: 10
                    height: top
                  modes: 2
              uniform-moment:
                summary: Unequal flanges under moment and thrust
                value:
                  units:
                    force: kN
                    length: m
                  length: 12
                  section:
                    shape: i
                    height: 500 mm
                    web_thickness: 10 mm
                    width: 240 mm
                    flange_thickness: 16 mm
                    bottom_width: 160 mm
                    bottom_flange_thickness: 12 mm
                  material:
                    preset: S355
                  loads:
                  - end_moments:
                    - 100
                    - 100
                  - axial_force: 50
                    constant: true
              two-spans:
                summary: Two spans, a step and a brace
                value:
                  units:
                    force: kN
                    length: m
                  segments:
                  - length: 11
                    section:
                      shape: catalogue
                      name: IPE 400
                  - length: 7
                    section:
                      shape: catalogue
                      name: IPE 300
                  material:
                    preset: S355
                  points:
                  - at: 4.5
                    springs:
                      lateral: 40
                    height: top
                  - at: 9
                    restrain:
                    - vertical
                    - lateral
                    - twist
                  loads:
                  - line_load: 2
                    constant: true
                  - at: 4.5
                    force: 30
                    height: top
                  - at: 14
                    force: 20
              purlin:
                summary: A purlin under uplift, held by sheeting
                value:
                  units:
                    force: kN
                    length: m
                  length: 8
                  section:
                    shape: catalogue
                    name: IPE 160
                  material:
                    preset: S355
                  bedding:
                  - twist: 0.4
                    shear_panel: 800
                    height: top
                  loads:
                  - line_load: -1.5
                    height: top
              channel-strut:
                summary: A channel that bends and twists
                value:
                  units:
                    force: kN
                    length: mm
                  length: 3000
                  section:
                    shape: plates
                    thickness: 4
                    points:
                    - - 80
                      - 50
                    - - 0
                      - 50
                    - - 0
                      - -50
                    - - 80
                      - -50
                  material:
                    preset: S355
                  loads:
                  - axial_force: 50
                  modes: 2
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BeamBucklingAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/beam/check:
    post:
      operationId: beam_check
      summary: A steel beam or beam-column, checked to EN 1993-1-1 or AISC 360
      tags:
      - beams
      x-title:
        en: 'Beam: check to a code'
        de: 'Träger: Nachweis nach Norm'
      x-question:
        en: Does the beam pass the code?
        de: Erfüllt der Träger die Norm?
      x-model: beam
      description: A uniform beam or beam-column under its design loads.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeamCheckRequest'
            examples:
              floor-beam:
                summary: A floor beam to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  length: 5.7
                  section:
                    shape: catalogue
                    name: IPE 330
                  material:
                    preset: S235
                  loads:
                  - line_load: 22
                    height: top
              beam-column:
                summary: A braced beam-column to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  gamma_m1: 1.1
                  length: 8
                  section:
                    shape: catalogue
                    name: HEA 200
                  material:
                    preset: S235
                  points:
                  - at: 4
                    restrain:
                    - lateral
                    - twist
                  loads:
                  - axial_force: 300
                  - line_load: 4
                    height: top
              biaxial:
                summary: Compression and biaxial bending to AISC 360
                value:
                  units:
                    force: kip
                    length: in
                  method: aisc360
                  length: 14 ft
                  section:
                    shape: catalogue
                    name: W14x99
                  material:
                    preset: A992
                  loads:
                  - axial_force: 400
                  - end_moments:
                    - 3000
                    - 1500
                  - at: 7 ft
                    force: 15
                    axis: z
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BeamCheckAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/beam/size:
    post:
      operationId: beam_size
      summary: The lightest section of a family that passes beam/check
      tags:
      - beams
      x-title:
        en: 'Beam: size'
        de: 'Träger: Bemessung'
      x-question:
        en: Which is the lightest beam that passes?
        de: Welcher ist der leichteste Träger, der genügt?
      x-model: beam
      description: A beam or beam-column whose section is sought.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeamSizeRequest'
            examples:
              lightest-ipe:
                summary: The lightest IPE over two spans
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  length: 12
                  section:
                    shape: catalogue
                    family: IPE
                  material:
                    preset: S355
                  points:
                  - at: 6
                    restrain:
                    - vertical
                    - lateral
                    - twist
                  loads:
                  - line_load: 25
                    height: top
              lightest-w:
                summary: The lightest W, braced at its third points
                value:
                  units:
                    force: kip
                    length: ft
                  method: aisc360
                  length: 36
                  section:
                    shape: catalogue
                    family: W
                  material:
                    preset: A992
                  points:
                  - at: 12
                    restrain:
                    - lateral
                    - twist
                  - at: 24
                    restrain:
                    - lateral
                    - twist
                  loads:
                  - line_load: 1.74
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BeamSizeAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sections/properties:
    post:
      operationId: sections_properties
      summary: A section's properties in bending and torsion
      tags:
      - columns
      x-title:
        en: Section properties
        de: Querschnittswerte
      x-question:
        en: What are this section's properties?
        de: Welche Werte hat dieser Querschnitt?
      x-model: section
      description: A cross-section whose properties are sought.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PropertiesRequest'
            examples:
              angle:
                summary: An unequal angle
                value:
                  units:
                    length: mm
                  section:
                    shape: angle
                    height: 150
                    width: 100
                    thickness: 10
                    root_radius: 12
                    toe_radius: 6
              welded-girder:
                summary: A girder with unequal flanges
                value:
                  units:
                    length: mm
                  section:
                    shape: i
                    height: 500
                    web_thickness: 10
                    width: 300
                    flange_thickness: 20
                    bottom_width: 180
                    bottom_flange_thickness: 15
              cold-formed:
                summary: A cold-formed Z
                value:
                  units:
                    length: mm
                  section:
                    shape: plates
                    thickness: 2
                    points:
                    - - 65
                      - 80
                    - - 65
                      - 100
                    - - 0
                      - 100
                    - - 0
                      - -100
                    - - -65
                      - -100
                    - - -65
                      - -80
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PropertiesAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sections/compare:
    post:
      operationId: sections_compare
      summary: The Euler loads of shapes of equal area
      tags:
      - columns
      x-title:
        en: Compare sections
        de: Querschnitte vergleichen
      x-question:
        en: Which shape makes the most of an area?
        de: Welche Form nutzt eine Fläche am besten?
      x-model: sections of equal area
      description: Shapes to compare at equal area.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompareRequest'
            examples:
              equal-area:
                summary: Four shapes of equal area
                value:
                  units:
                    force: N
                    length: mm
                  area: 1000
                  sections:
                  - shape: rectangle
                    aspect_ratio: 2
                  - shape: square
                  - shape: circle
                  - shape: tube
                    inner_ratio: 0.7
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompareAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/thermal:
    post:
      operationId: thermal
      summary: The rise in temperature at which a held bar buckles
      tags:
      - columns
      x-title:
        en: Heated bar
        de: Erwärmter Stab
      x-question:
        en: How much heat can a held bar take?
        de: Wie viel Erwärmung erträgt ein gehaltener Stab?
      x-model: column
      description: A member that is held at both ends along its axis, and heated.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThermalRequest'
            examples:
              heated-bar:
                summary: A heated bar between walls
                value:
                  units:
                    force: N
                    length: mm
                  length: 700
                  ends: fixed-fixed
                  section:
                    shape: square
                    side: 10
                  material:
                    preset: S235
                  initial_temperature: 20 °C
                  temperature_change: 30
              pipe-between-anchors:
                summary: A pipe between anchors, in °F
                value:
                  units:
                    force: kip
                    length: in
                    temperature: °F
                  length: 30 ft
                  ends: fixed-fixed
                  section:
                    shape: tube
                    diameter: 6.625
                    thickness: 0.28
                  material:
                    preset: A53
                  initial_temperature: 50
                  temperature_change: 70
                  required_safety: 1.5
              gap-and-spring:
                summary: With a gap and a soft abutment
                value:
                  units:
                    force: N
                    length: mm
                  length: 700
                  ends: pinned-pinned
                  section:
                    shape: custom
                    area: 300
                    I: 2700
                  material:
                    preset: S235
                  gap: 0.1
                  axial_spring: 50 kN/mm
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ThermalAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/snap-through:
    post:
      operationId: snap_through
      summary: The load at which two hinged bars snap through
      tags:
      - columns
      x-title:
        en: Snap-through
        de: Durchschlagen
      x-question:
        en: When do two bars snap through?
        de: Wann schlagen zwei Stäbe durch?
      x-model: two bars
      description: Two bars, hinged at the apex and loaded there. Any two of bar_length, initial_angle, span and rise give
        them.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SnapThroughRequest'
            examples:
              spring:
                summary: Rigid bars against a spring
                value:
                  units:
                    force: kN
                    length: m
                  bar_length: 1
                  initial_angle: 60°
                  spring_stiffness: 100
                  load: 50
              shallow-truss:
                summary: A shallow truss, by its span and rise
                value:
                  units:
                    force: kN
                    length: m
                  span: 4
                  rise: 80 mm
                  section:
                    shape: catalogue
                    name: CHS 88.9x5
                  material:
                    preset: S355
                  load: 5
              von-mises-truss:
                summary: The von Mises truss
                value:
                  units:
                    force: kN
                    length: m
                  bar_length: 5
                  initial_angle: 12°
                  EA: 1280 MN
                  EI: 60000
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SnapThroughAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/buckling:
    post:
      operationId: frame_buckling
      summary: Buckling loads, modes and effective lengths of a plane frame
      tags:
      - frames
      x-title:
        en: 'Frame: buckling'
        de: 'Rahmen: Knicken'
      x-question:
        en: When does the frame buckle?
        de: Wann knickt der Rahmen?
      x-model: frame
      description: A plane frame whose buckling loads are sought.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrameBucklingRequest'
            examples:
              portal:
                summary: A portal frame
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  - id: B
                    x: 0
                    y: 4
                  - id: C
                    x: 6
                    y: 4
                  - id: D
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 12000
                    EA: 1600000
                  - id: BC
                    start: B
                    end: C
                    EI: 17500
                    EA: 1100000
                  - id: DC
                    start: D
                    end: C
                    EI: 12000
                    EA: 1600000
                  node_loads:
                  - node: B
                    fy: -500
                  - node: C
                    fy: -500
                  modes: 3
              rigid-body:
                summary: A rigid body on two springs
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: L
                    x: -2
                    y: 0
                    springs:
                      y: 50
                  - id: R
                    x: 2
                    y: 0
                    springs:
                      y: 50
                  - id: T
                    x: 0
                    y: 3
                  members:
                  - id: AL
                    start: A
                    end: L
                    rigid: true
                  - id: AR
                    start: A
                    end: R
                    rigid: true
                  - id: AT
                    start: A
                    end: T
                    rigid: true
                  node_loads:
                  - node: T
                    fy: -1
              leaning-bar:
                summary: A bar leaning on a cantilever, in symbols
                value:
                  units:
                    force: kN
                    length: m
                  symbols:
                    l: 2 m
                    EI: 400 kNm²
                    F: 100 kN
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: =2*l
                  - id: C
                    x: =l
                    y: =2*l
                  - id: D
                    x: =l
                    y: =l
                    restrain:
                    - x
                    - y
                    - rotation
                  members:
                  - id: AB
                    start: A
                    end: B
                    rigid: true
                  - id: BC
                    start: B
                    end: C
                    rigid: true
                    hinges:
                    - start
                    - end
                  - id: DC
                    start: D
                    end: C
                    EI: =EI
                  node_loads:
                  - node: B
                    fy: =-F
              truss:
                summary: A hinged truss
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 4
                    y: 3
                  - id: C
                    x: 8
                    y: 0
                    restrain:
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 400
                    EA: 300000
                    hinges:
                    - start
                    - end
                  - id: BC
                    start: B
                    end: C
                    EI: 400
                    EA: 300000
                    hinges:
                    - start
                    - end
                  - id: AC
                    start: A
                    end: C
                    EI: 400
                    EA: 300000
                    hinges:
                    - start
                    - end
                  node_loads:
                  - node: B
                    fx: 20
                    fy: -100
              member-checks:
                summary: A frame checked to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  - id: B
                    x: 0
                    y: 4
                  - id: C
                    x: 6
                    y: 4
                  - id: D
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: HEB 200
                    material:
                      preset: S235
                  - id: BC
                    start: B
                    end: C
                    section:
                      shape: catalogue
                      name: IPE 300
                    material:
                      preset: S235
                  - id: DC
                    start: D
                    end: C
                    section:
                      shape: catalogue
                      name: HEB 200
                    material:
                      preset: S235
                  node_loads:
                  - node: B
                    fy: -900
                  - node: C
                    fy: -600
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrameBucklingAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/first-order:
    post:
      operationId: frame_first_order
      summary: Forces and displacements of a plane frame by first-order theory
      tags:
      - frames
      x-title:
        en: 'Frame: first order'
        de: 'Rahmen: Theorie I. Ordnung'
      x-question:
        en: What are its forces, by first order?
        de: Welche Schnittgrößen hat er nach Theorie I. Ordnung?
      x-model: frame
      description: A plane frame to analyse by first-order theory.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FirstOrderRequest'
            examples:
              continuous-beam:
                summary: A beam over two spans, whose middle support settles
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 6
                    y: 0
                    restrain:
                    - y
                  - id: C
                    x: 10
                    y: 0
                    restrain:
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 17500
                  - id: BC
                    start: B
                    end: C
                    EI: 17500
                  node_loads:
                  - node: B
                    uy: -5 mm
                  member_loads:
                  - member: AB
                    qy: -12
                  - member: AB
                    at: 2
                    fy: -40
                  - member: BC
                    qy: -12
                    qy_end: 0
                    to: 3
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FirstOrderAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/second-order:
    post:
      operationId: frame_second_order
      summary: Forces and displacements of a plane frame by second-order theory
      tags:
      - frames
      x-title:
        en: 'Frame: second order'
        de: 'Rahmen: Theorie II. Ordnung'
      x-question:
        en: What are its forces, by second order?
        de: Welche Schnittgrößen hat er nach Theorie II. Ordnung?
      x-model: frame
      description: A plane frame to analyse by second-order theory.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SecondOrderRequest'
            examples:
              sway-frame:
                summary: A sway frame with imperfections
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 4
                  - id: C
                    x: 6
                    y: 4
                  - id: D
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 12000
                    EA: 1600000
                  - id: BC
                    start: B
                    end: C
                    EI: 17500
                    EA: 1100000
                  - id: DC
                    start: D
                    end: C
                    EI: 12000
                    EA: 1600000
                  node_loads:
                  - node: B
                    fx: 15
                    fy: -400
                  - node: C
                    fy: -400
                  member_loads:
                  - member: BC
                    qy: -12
                  sway: 1/200
              hall:
                summary: A hall under three load combinations
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 6
                  - id: C
                    x: 9
                    y: 7.5
                  - id: D
                    x: 18
                    y: 6
                  - id: E
                    x: 18
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: IPE 500
                    material:
                      preset: S355
                  - id: BC
                    start: B
                    end: C
                    section:
                      shape: catalogue
                      name: IPE 450
                    material:
                      preset: S355
                  - id: CD
                    start: C
                    end: D
                    section:
                      shape: catalogue
                      name: IPE 450
                    material:
                      preset: S355
                  - id: ED
                    start: E
                    end: D
                    section:
                      shape: catalogue
                      name: IPE 500
                    material:
                      preset: S355
                  self_weight:
                    case: G
                  member_loads:
                  - member: BC
                    qy: -2
                    case: G
                  - member: CD
                    qy: -2
                    case: G
                  - member: BC
                    qy: -4.5
                    axes: projected
                    case: snow
                  - member: CD
                    qy: -4.5
                    axes: projected
                    case: snow
                  - member: AB
                    qx: 3
                    case: wind
                  - member: BC
                    qy: 2
                    axes: local
                    case: wind
                  - member: ED
                    at: 4.5
                    fy: -80
                    moment: 32
                    case: crane
                  combinations:
                  - id: snow
                    factors:
                      G: 1.35
                      snow: 1.5
                      crane: 1.35
                  - id: wind
                    factors:
                      G: 1.35
                      snow: 0.75
                      wind: 1.5
                  - id: uplift
                    factors:
                      G: 1
                      wind: 1.5
                  sway: 1/200
              crossed-rods:
                summary: A bay braced by crossed rods
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 4
                  - id: C
                    x: 6
                    y: 4
                  - id: D
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 3500
                    EA: 800000
                  - id: BC
                    start: B
                    end: C
                    EI: 8000
                    EA: 800000
                    hinges:
                    - start
                    - end
                  - id: DC
                    start: D
                    end: C
                    EI: 3500
                    EA: 800000
                  - id: AC
                    start: A
                    end: C
                    EA: 66000
                    tension_only: true
                  - id: DB
                    start: D
                    end: B
                    EA: 66000
                    tension_only: true
                  node_loads:
                  - node: B
                    fx: 40
                    fy: -250
                  - node: C
                    fy: -250
              leaning-column:
                summary: A leaning column, iterated by hand
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: D
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: C
                    x: 0
                    y: 3
                    springs:
                      x: 720
                  members:
                  - id: DC
                    start: D
                    end: C
                    EI: 2000
                  node_loads:
                  - node: C
                    fx: -20
                    fy: -900
                  hand_iterations: 4
              heated-beam:
                summary: A heated, bowed beam between pins
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: IPE 120
                    material:
                      preset: S235
                    bow: -0.012
                  member_loads:
                  - member: AB
                    qy: -0.5
                    temperature_change: 25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SecondOrderAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/redistribution:
    post:
      operationId: frame_redistribution
      summary: How a frame's forces shift when its struts buckle
      tags:
      - frames
      x-title:
        en: 'Frame: buckling struts'
        de: 'Rahmen: knickende Stäbe'
      x-question:
        en: Where do the forces go when struts buckle?
        de: Wohin gehen die Kräfte, wenn Streben knicken?
      x-model: frame
      description: A plane frame whose pin-ended struts may buckle.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RedistributionRequest'
            examples:
              propped-beam:
                summary: A beam on a prop that buckles
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 2.5
                    y: 0
                  - id: C
                    x: 5
                    y: 0
                    restrain:
                    - y
                  - id: D
                    x: 2.5
                    y: -2.5
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 20000
                  - id: BC
                    start: B
                    end: C
                    EI: 20000
                  - id: DB
                    start: D
                    end: B
                    EI: 234
                    hinges:
                    - start
                    - end
                  member_loads:
                  - member: AB
                    qy: -200
                  - member: BC
                    qy: -200
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RedistributionAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/path:
    post:
      operationId: frame_path
      summary: 'The large-displacement path of a plane frame: snap-through and post-buckling'
      tags:
      - frames
      x-title:
        en: 'Frame: large displacements'
        de: 'Rahmen: große Verschiebungen'
      x-question:
        en: Does it snap through, and what follows buckling?
        de: Schlägt er durch, und was folgt dem Knicken?
      x-model: frame
      description: A plane frame to follow through large displacements.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PathRequest'
            examples:
              lee-frame:
                summary: 'Lee''s frame: snap-back'
                value:
                  units:
                    force: kN
                    length: cm
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 120
                  - id: C
                    x: 24
                    y: 120
                  - id: D
                    x: 120
                    y: 120
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 1440
                    EA: 4320
                  - id: BC
                    start: B
                    end: C
                    EI: 1440
                    EA: 4320
                  - id: CD
                    start: C
                    end: D
                    EI: 1440
                    EA: 4320
                  node_loads:
                  - node: C
                    fy: -1
                  monitor:
                    node: C
                    direction: y
                  stop:
                    displacement: -90
              toggle:
                summary: A shallow toggle
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  - id: B
                    x: 3
                    y: 0.25
                  - id: C
                    x: 6
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 200
                    EA: 400000
                  - id: BC
                    start: B
                    end: C
                    EI: 200
                    EA: 400000
                  node_loads:
                  - node: B
                    fy: -1
                  monitor:
                    node: B
                    direction: y
                  stop:
                    displacement: -0.5
              elastica:
                summary: The elastica
                value:
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                    - rotation
                  - id: B
                    x: 0
                    y: 1
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 1
                  node_loads:
                  - node: B
                    fy: -1
                  monitor:
                    node: B
                    direction: x
                  stop:
                    load_factor: 4
                  follow: branch
              roorda-frame:
                summary: Roorda's frame with an eccentric load
                value:
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 1
                  - id: C
                    x: 1
                    y: 1
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    EI: 1
                  - id: BC
                    start: B
                    end: C
                    EI: 1
                  node_loads:
                  - node: B
                    fy: -1
                    moment: 0.002
                  monitor:
                    node: B
                    direction: rotation
                  stop:
                    displacement: 25°
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PathAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/frame/design:
    post:
      operationId: frame_design
      summary: A plane steel frame by second order, with every member checked to EN 1993-1-1 or AISC 360
      tags:
      - frames
      x-title:
        en: 'Frame: check to a code'
        de: 'Rahmen: Nachweis nach Norm'
      x-question:
        en: Does the frame pass the code?
        de: Erfüllt der Rahmen die Norm?
      x-model: frame
      description: A plane steel frame, with its design loads or its combinations.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrameDesignRequest'
            examples:
              hall:
                summary: A hall to Eurocode 3
                value:
                  units:
                    force: kN
                    length: m
                  method: en1993
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 6
                    bracing:
                      restrain:
                      - lateral
                      - twist
                  - id: C
                    x: 9
                    y: 7.5
                    bracing:
                      restrain:
                      - lateral
                      - twist
                  - id: D
                    x: 18
                    y: 6
                    bracing:
                      restrain:
                      - lateral
                      - twist
                  - id: E
                    x: 18
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: IPE 500
                    material:
                      preset: S355
                  - id: BC
                    start: B
                    end: C
                    section:
                      shape: catalogue
                      name: IPE 450
                    material:
                      preset: S355
                    restraints:
                    - at: 3
                      restrain:
                      - lateral
                      height: upper
                    - at: 6
                      restrain:
                      - lateral
                      height: upper
                  - id: CD
                    start: C
                    end: D
                    section:
                      shape: catalogue
                      name: IPE 450
                    material:
                      preset: S355
                    restraints:
                    - at: 3
                      restrain:
                      - lateral
                      height: upper
                    - at: 6
                      restrain:
                      - lateral
                      height: upper
                  - id: ED
                    start: E
                    end: D
                    section:
                      shape: catalogue
                      name: IPE 500
                    material:
                      preset: S355
                  self_weight:
                    case: G
                  member_loads:
                  - member: BC
                    qy: -2
                    case: G
                  - member: CD
                    qy: -2
                    case: G
                  - member: BC
                    qy: -4.5
                    axes: projected
                    height: upper
                    case: snow
                  - member: CD
                    qy: -4.5
                    axes: projected
                    height: upper
                    case: snow
                  - member: AB
                    qx: 3
                    case: wind
                  - member: BC
                    qy: 2
                    axes: local
                    case: wind
                  - member: ED
                    at: 4.5
                    fy: -80
                    moment: 32
                    case: crane
                  combinations:
                  - id: snow
                    factors:
                      G: 1.35
                      snow: 1.5
                      crane: 1.35
                  - id: wind
                    factors:
                      G: 1.35
                      snow: 0.75
                      wind: 1.5
                  - id: uplift
                    factors:
                      G: 1
                      wind: 1.5
              moment-frame:
                summary: A moment frame by AISC's direct analysis
                value:
                  units:
                    force: kip
                    length: ft
                  method: aisc360
                  bracing:
                    restrain:
                    - lateral
                    - twist
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: B
                    x: 0
                    y: 20
                  - id: C
                    x: 30
                    y: 20
                  - id: D
                    x: 30
                    y: 0
                    restrain:
                    - x
                    - y
                  - id: E
                    x: 45
                    y: 20
                  - id: F
                    x: 45
                    y: 0
                    restrain:
                    - x
                    - y
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: W12x65
                    material:
                      preset: A992
                  - id: DC
                    start: D
                    end: C
                    section:
                      shape: catalogue
                      name: W12x65
                    material:
                      preset: A992
                  - id: BC
                    start: B
                    end: C
                    section:
                      shape: catalogue
                      name: W18x40
                    material:
                      preset: A992
                    restraints:
                    - at: 10
                      restrain:
                      - lateral
                      - twist
                    - at: 20
                      restrain:
                      - lateral
                      - twist
                  - id: CE
                    start: C
                    end: E
                    section:
                      shape: catalogue
                      name: W8x31
                    material:
                      preset: A992
                    hinges:
                    - start
                    - end
                  - id: FE
                    start: F
                    end: E
                    section:
                      shape: catalogue
                      name: W8x40
                    material:
                      preset: A992
                    hinges:
                    - start
                    - end
                  node_loads:
                  - node: B
                    fy: -36
                  - node: C
                    fy: -36
                  - node: E
                    fy: -144
                  member_loads:
                  - member: BC
                    qy: -2.4
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrameDesignAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/space/buckling:
    post:
      operationId: space_buckling
      summary: Buckling loads and modes of a space frame, with twist and warping
      tags:
      - frames
      x-title:
        en: 'Space frame: buckling'
        de: 'Raumrahmen: Stabilität'
      x-question:
        en: When does the space frame buckle?
        de: Wann knickt der Raumrahmen?
      x-model: space frame
      description: A space frame whose buckling loads are sought.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpaceBucklingRequest'
            examples:
              gallows:
                summary: A gallows that buckles sideways
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: B
                    x: 0
                    y: 0
                    z: 4
                  - id: C
                    x: 4
                    y: 0
                    z: 4
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: IPE 300
                    material:
                      preset: S355
                    warping:
                      start: fixed
                  - id: BC
                    start: B
                    end: C
                    section:
                      shape: catalogue
                      name: IPE 300
                    material:
                      preset: S355
                  member_loads:
                  - member: BC
                    at: 4
                    fz: -10
                    height: top
              platform:
                summary: A platform on four columns
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: B
                    x: 6
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: C
                    x: 6
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: D
                    x: 0
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: E
                    x: 0
                    y: 0
                    z: 5
                  - id: F
                    x: 6
                    y: 0
                    z: 5
                  - id: G
                    x: 6
                    y: 4
                    z: 5
                  - id: H
                    x: 0
                    y: 4
                    z: 5
                  members:
                  - id: AE
                    start: A
                    end: E
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: BF
                    start: B
                    end: F
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: CG
                    start: C
                    end: G
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: DH
                    start: D
                    end: H
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: EF
                    start: E
                    end: F
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: HG
                    start: H
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: EH
                    start: E
                    end: H
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: FG
                    start: F
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  node_loads:
                  - node: E
                    fz: -60
                  - node: F
                    fz: -60
                  - node: G
                    fz: -60
                  - node: H
                    fz: -60
                  member_loads:
                  - member: EF
                    qz: -8
                    height: top
                  - member: HG
                    qz: -8
                    height: top
                  modes: 3
              tripod:
                summary: A tripod of hinged tubes
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: T
                    x: 0
                    y: 0
                    z: 4
                  - id: A
                    x: 3
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                  - id: B
                    x: -1.5
                    y: 2.6
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                  - id: C
                    x: -1.5
                    y: -2.6
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                  members:
                  - id: AT
                    start: A
                    end: T
                    section:
                      shape: catalogue
                      name: CHS 88.9x4
                    material:
                      preset: S355
                    hinges:
                    - start
                    - end
                  - id: BT
                    start: B
                    end: T
                    section:
                      shape: catalogue
                      name: CHS 88.9x4
                    material:
                      preset: S355
                    hinges:
                    - start
                    - end
                  - id: CT
                    start: C
                    end: T
                    section:
                      shape: catalogue
                      name: CHS 88.9x4
                    material:
                      preset: S355
                    hinges:
                    - start
                    - end
                  node_loads:
                  - node: T
                    fx: 10
                    fz: -60
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SpaceBucklingAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/space/first-order:
    post:
      operationId: space_first_order
      summary: Forces and displacements of a space frame by first-order theory
      tags:
      - frames
      x-title:
        en: 'Space frame: first order'
        de: 'Raumrahmen: Theorie I. Ordnung'
      x-question:
        en: What are the space frame's forces, by first order?
        de: Welche Schnittgrößen hat der Raumrahmen nach Theorie I. Ordnung?
      x-model: space frame
      description: A space frame to analyse by first-order theory.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpaceFirstOrderRequest'
            examples:
              braced-canopy:
                summary: A canopy with crossed rods, under wind, heat and a settlement
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rz
                  - id: B
                    x: 6
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rz
                  - id: C
                    x: 6
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rz
                  - id: D
                    x: 0
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rz
                  - id: E
                    x: 0
                    y: 0
                    z: 3.5
                  - id: F
                    x: 6
                    y: 0
                    z: 3.5
                  - id: G
                    x: 6
                    y: 4
                    z: 3.5
                  - id: H
                    x: 0
                    y: 4
                    z: 3.5
                  members:
                  - id: AE
                    start: A
                    end: E
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: BF
                    start: B
                    end: F
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: CG
                    start: C
                    end: G
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: DH
                    start: D
                    end: H
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: EF
                    start: E
                    end: F
                    section:
                      shape: catalogue
                      name: IPE 270
                    material:
                      preset: S355
                    hinge_springs:
                      start:
                        my: 9000
                      end:
                        my: 9000
                  - id: HG
                    start: H
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 270
                    material:
                      preset: S355
                    hinge_springs:
                      start:
                        my: 9000
                      end:
                        my: 9000
                  - id: EH
                    start: E
                    end: H
                    section:
                      shape: catalogue
                      name: IPE 160
                    material:
                      preset: S355
                    releases:
                      start:
                      - my
                      end:
                      - my
                  - id: FG
                    start: F
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 160
                    material:
                      preset: S355
                    releases:
                      start:
                      - my
                      end:
                      - my
                  - id: AH
                    start: A
                    end: H
                    section:
                      shape: circle
                      diameter: 16 mm
                    material:
                      preset: S355
                    tension_only: true
                  - id: DE
                    start: D
                    end: E
                    section:
                      shape: circle
                      diameter: 16 mm
                    material:
                      preset: S355
                    tension_only: true
                  - id: BG
                    start: B
                    end: G
                    section:
                      shape: circle
                      diameter: 16 mm
                    material:
                      preset: S355
                    tension_only: true
                  - id: CF
                    start: C
                    end: F
                    section:
                      shape: circle
                      diameter: 16 mm
                    material:
                      preset: S355
                    tension_only: true
                  node_loads:
                  - node: E
                    fy: 9
                  - node: F
                    fy: 9
                  - node: B
                    uz: -5 mm
                  member_loads:
                  - member: EF
                    qz: -6
                    height: top
                  - member: HG
                    qz: -6
                    height: top
                    temperature_change: 30
                  sway:
                    x: 1/200
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SpaceFirstOrderAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/space/second-order:
    post:
      operationId: space_second_order
      summary: Forces and displacements of a space frame by second-order theory
      tags:
      - frames
      x-title:
        en: 'Space frame: second order'
        de: 'Raumrahmen: Theorie II. Ordnung'
      x-question:
        en: What are the space frame's forces, by second order?
        de: Welche Schnittgrößen hat der Raumrahmen nach Theorie II. Ordnung?
      x-model: space frame
      description: A space frame to analyse by second-order theory.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
          - handout
          - text
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpaceSecondOrderRequest'
            examples:
              bowed-beam:
                summary: A bowed beam that twists under its load
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                  - id: B
                    x: 6
                    y: 0
                    z: 0
                    restrain:
                    - y
                    - z
                    - rx
                  members:
                  - id: AB
                    start: A
                    end: B
                    section:
                      shape: catalogue
                      name: IPE 300
                    material:
                      preset: S355
                    bow:
                      y: 15 mm
                  member_loads:
                  - member: AB
                    qz: -11
                    height: top
              windy-platform:
                summary: A platform under two combinations
                value:
                  units:
                    force: kN
                    length: m
                  nodes:
                  - id: A
                    x: 0
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: B
                    x: 6
                    y: 0
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: C
                    x: 6
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: D
                    x: 0
                    y: 4
                    z: 0
                    restrain:
                    - x
                    - y
                    - z
                    - rx
                    - ry
                    - rz
                  - id: E
                    x: 0
                    y: 0
                    z: 5
                  - id: F
                    x: 6
                    y: 0
                    z: 5
                  - id: G
                    x: 6
                    y: 4
                    z: 5
                  - id: H
                    x: 0
                    y: 4
                    z: 5
                  members:
                  - id: AE
                    start: A
                    end: E
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: BF
                    start: B
                    end: F
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: CG
                    start: C
                    end: G
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: DH
                    start: D
                    end: H
                    section:
                      shape: catalogue
                      name: HEA 160
                    material:
                      preset: S355
                  - id: EF
                    start: E
                    end: F
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: HG
                    start: H
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: EH
                    start: E
                    end: H
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  - id: FG
                    start: F
                    end: G
                    section:
                      shape: catalogue
                      name: IPE 240
                    material:
                      preset: S355
                  self_weight:
                    case: G
                  node_loads:
                  - node: E
                    fz: -60
                    case: Q
                  - node: F
                    fz: -60
                    case: Q
                  - node: G
                    fz: -60
                    case: Q
                  - node: H
                    fz: -60
                    case: Q
                  - node: E
                    fx: 4
                    fy: 3
                    case: W
                  member_loads:
                  - member: EF
                    qz: -6
                    height: top
                    case: G
                  - member: HG
                    qz: -6
                    height: top
                    case: G
                  combinations:
                  - id: live
                    factors:
                      G: 1.35
                      Q: 1.5
                      W: 0.9
                  - id: wind
                    factors:
                      G: 1.35
                      Q: 1.05
                      W: 1.5
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SpaceSecondOrderAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
            text/plain:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/grade:
    post:
      operationId: grade
      summary: Mark a student's typed answers, and name the mistake
      tags:
      - grading
      description: Answers to a problem or to an exercise. Language and decimal mark are the problem's, unless given here.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GradeRequest'
            examples:
              sizing:
                summary: Euler's formula where it does not hold
                value:
                  calculation: column/size
                  input:
                    units:
                      force: N
                      length: mm
                    length: 500
                    ends: pinned-pinned
                    section:
                      shape: circle
                    material:
                      E: 200 GPa
                      tetmajer:
                        a: 310
                        b: 1.14
                    load: 20 kN
                    required_safety: 5
                    step: 1
                  answers:
                  - quantity: /required
                    answer: 22,54 mm
                  - quantity: /chosen
                    answer: 23 mm
              from-a-seed:
                summary: An exercise, drawn again from its seed
                value:
                  exercise:
                    topic: tetmajer
                    seed: 7
                  answers:
                  - answer: '86.1'
                  - answer: 211.8 MPa
                  - answer: '0.290'
                  mistake_scores:
                    safety_inverted: 0.5
              equation:
                summary: An equation, and its root as a formula
                value:
                  calculation: column/eigenvalues
                  input:
                    units:
                      force: kN
                      length: m
                    symbols:
                      l: 3 m
                      EI: 900 kNm²
                    segments:
                    - length: =l
                      EI: =EI
                    points:
                    - at: 0
                      support: fixed
                    - at: =l
                      support: pinned
                  answers:
                  - quantity: /critical_load
                    unknown: F
                    let:
                      alpha: sqrt(F/EI)
                    answer: tan αl = αl
                  - quantity: /critical_load
                    form: formula
                    answer: 20.2 EI/l²
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GradeAnswer'
            text/csv:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/exercises:
    post:
      operationId: exercises
      summary: Set exercises on a topic, or export them as a question bank
      tags:
      - grading
      description: Exercises to set. A topic or a template, and a seed, give the same ones in every release.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - moodle
          - qti
          - qti12
          - handout
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExercisesRequest'
            examples:
              tetmajer:
                summary: Two exercises on inelastic buckling
                value:
                  topic: tetmajer
                  seed: 7
                  count: 2
              template:
                summary: A teacher's own exercise
                value:
                  seed: 1
                  count: 2
                  template:
                    title: A braced post
                    text: A rigid post of length l = {l} stands on a pin. A spring c = {c} holds it at a = {a}.
                    calculation: column/eigenvalues
                    input:
                      units:
                        force: kN
                        length: m
                      segments:
                      - length: =l
                        rigid: true
                      points:
                      - at: 0
                        support: pinned
                      - at: =a
                        spring: =c
                    symbols:
                      l:
                        from: 3
                        to: 6
                        step: 0.5
                        unit: m
                      a:
                        from: 150
                        to: 280
                        step: 10
                        unit: cm
                      c:
                        choices:
                        - 20 kN/m
                        - 50 kN/m
                        - 0.8 kN/cm
                    questions:
                    - quantity: /critical_load
                      label: Critical load, as a formula
                      form: formula
                    - quantity: /critical_load
                      label: Critical load
                      unit: kN
                    require:
                    - quantity: /critical_load
                      above: 20 kN
                      below: 120 kN
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExercisesAnswer'
            image/svg+xml:
              schema:
                type: string
            application/xml:
              schema:
                type: string
            application/zip:
              schema:
                type: string
                format: binary
            text/xml:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sweep:
    post:
      operationId: sweep
      summary: One calculation over every combination of some values
      tags:
      - many
      description: One request, run for every combination of some of its values.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - csv
          - html
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SweepRequest'
            examples:
              length-and-ends:
                summary: The critical load against length and ends
                value:
                  calculation: column/check
                  input:
                    units:
                      force: N
                      length: mm
                    length: 1.2 m
                    ends: pinned-pinned
                    section:
                      shape: circle
                      diameter: 30
                    material:
                      preset: S235
                    load: 15 kN
                    required_safety: 3
                  vary:
                    /ends:
                    - fixed-free
                    - pinned-pinned
                    - fixed-fixed
                    /length:
                    - 400
                    - 600
                    - 800
                    - 1000
                    - 1200
                    - 1400
                    - 1600
                    - 1800
                    - 2000
                    - 2200
                    - 2400
                  select:
                  - /critical_load
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SweepAnswer'
            image/svg+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/seek:
    post:
      operationId: seek
      summary: The length, spring or load at which a result meets a target
      tags:
      - many
      description: The value of one quantity in a request at which a result meets a target.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
          - svg
          - html
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeekRequest'
            examples:
              softest-spring:
                summary: The softest spring that braces a column
                value:
                  calculation: column/eigenvalues
                  input:
                    units:
                      force: kN
                      length: m
                    segments:
                    - length: 6
                      EI: 900
                    points:
                    - at: 0
                      support: pinned
                    - at: 3
                      spring: 100
                    - at: 6
                      support: pinned
                  vary: /points/1/spring
                  between:
                  - 10
                  - 2000
                  select: /critical_load
                  equals: 800 kN
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeekAnswer'
            image/svg+xml:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            Knick-Warnings:
              description: 'Where the format has no place for warnings: their codes, if there are any, separated by commas.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/convert:
    post:
      operationId: convert
      summary: A request in other units, and how its texts are read
      tags:
      - many
      description: A request to write in `units`; without them it keeps its own. It need not be complete.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConvertRequest'
            examples:
              to-inches:
                summary: A column in kips and inches
                value:
                  units:
                    force: kip
                    length: in
                  calculation: column/check
                  input:
                    units:
                      force: N
                      length: mm
                    symbols:
                      a: 0.6 m
                    length: =2*a
                    ends: pinned-pinned
                    section:
                      shape: circle
                      diameter: 31.75
                    material:
                      E: 210 GPa
                    load: 20000
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertAnswer'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/batch:
    post:
      operationId: batch
      summary: Many requests in one
      tags:
      - many
      description: Many requests. Units, language and the like given here hold for each that has none of its own.
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. Only this gives html, handout or text.
        schema:
          type: string
          enum:
          - json
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
            examples:
              two-requests:
                summary: A check and a sizing
                value:
                  requests:
                  - calculation: column/check
                    input:
                      units:
                        force: N
                        length: mm
                      length: 1.2 m
                      ends: pinned-pinned
                      section:
                        shape: circle
                        diameter: 30
                      material:
                        preset: S235
                      load: 15 kN
                      required_safety: 3
                  - calculation: column/size
                    input:
                      units:
                        force: N
                        length: mm
                      length: 500
                      ends: pinned-pinned
                      section:
                        shape: circle
                      material:
                        E: 200 GPa
                        tetmajer:
                          a: 310
                          b: 1.14
                      load: 20 kN
                      required_safety: 5
                      step: 1
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchAnswer'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '406':
          $ref: '#/components/responses/Error406'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/table:
    post:
      operationId: table
      summary: Solve each row of a CSV file
      tags:
      - many
      description: Each header names a field of the request, and each of up to 10000 rows is solved. The body is a form, or
        the file itself under any other content type.
      parameters:
      - in: query
        name: calculation
        description: The calculation for every row, such as 'column/check'.
        schema:
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        required: true
      - in: query
        name: select
        description: JSON pointers to single values of the answer, to add in place of the calculation's main results.
        schema:
          type: array
          minItems: 0
          maxItems: 50
          items:
            description: A pointer.
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: column
        description: The field that a column holds, as in 'Länge=length'. 'Pos.=' says that it holds none.
        schema:
          type: array
          minItems: 0
          maxItems: 200
          items:
            description: A header, an equals sign and a field.
            type: string
            minLength: 1
            maxLength: 400
        required: false
        explode: true
        style: form
      - in: query
        name: decimal_mark
        description: Settles cells that could be read two ways, such as '1.250'.
        schema:
          type: string
          enum:
          - .
          - ','
        required: false
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                table:
                  type: string
                  format: binary
                  description: The CSV file.
                input:
                  type: string
                  description: The part of the request that all rows share, as JSON.
              required:
              - table
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: The CSV file.
            example: 'mark,section,material,length [m],ends,load [kN],method

              C1,HEB 200,S235,4.5,pinned-pinned,850,en1993

              C2,HEA 160,S355,3.6,fixed-pinned,720,en1993

              D1,CHS 88.9x4,S355,5.2,pinned-pinned,95,en1993

              D2,SHS 80x5,S235,3.8,pinned-pinned,120,en1993

              '
      responses:
        '200':
          description: The table in its own dialect, with results, passes, utilization, warnings and error.
          headers:
            Knick-Summary:
              description: The number of rows for each verdict, as in 'passed=2, failed=1, undecided=0, refused=0'.
              schema:
                type: string
            Knick-Warnings:
              description: The codes of all rows' warnings, if there are any, separated by commas.
              schema:
                type: string
          content:
            text/csv:
              schema:
                type: string
        '414':
          description: The URL has over 4,094 bytes.
          content:
            text/html:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '413':
          $ref: '#/components/responses/Error413'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/materials:
    get:
      operationId: list_materials
      summary: The material presets
      tags:
      - listings
      description: The material presets.
      parameters:
      - in: query
        name: force
        description: The unit of force.
        schema:
          default: N
          type: string
          enum:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
          x-names:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          x-enum-varnames:
          - N
          - daN
          - kN
          - MN
          - GN
          - milli_N
          - micro_N
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
        required: false
      - in: query
        name: length
        description: The unit of length.
        schema:
          default: m
          type: string
          enum:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
          - metre
          - metres
          - meter
          - meters
          - millimetre
          - millimetres
          - millimeter
          - millimeters
          - centimetre
          - centimetres
          - centimeter
          - centimeters
          - zentimeter
          - um
          - inch
          - inches
          - zoll
          - foot
          - feet
          x-names:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
        required: false
      - in: query
        name: temperature
        description: The scale of temperatures, their differences and expansion coefficients; °C and K unless given.
        schema:
          type: string
          enum:
          - °C
          - °F
          x-assumed: °C
        required: false
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialList'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
  /v1/sections:
    get:
      operationId: list_sections
      summary: The catalogue of sections
      tags:
      - listings
      description: The catalogue.
      parameters:
      - in: query
        name: force
        description: The unit of force.
        schema:
          default: N
          type: string
          enum:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
          x-names:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          x-enum-varnames:
          - N
          - daN
          - kN
          - MN
          - GN
          - milli_N
          - micro_N
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
        required: false
      - in: query
        name: length
        description: The unit of length.
        schema:
          default: m
          type: string
          enum:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
          - metre
          - metres
          - meter
          - meters
          - millimetre
          - millimetres
          - millimeter
          - millimeters
          - centimetre
          - centimetres
          - centimeter
          - centimeters
          - zentimeter
          - um
          - inch
          - inches
          - zoll
          - foot
          - feet
          x-names:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
        required: false
      - in: query
        name: temperature
        description: The scale of temperatures, their differences and expansion coefficients; °C and K unless given.
        schema:
          type: string
          enum:
          - °C
          - °F
          x-assumed: °C
        required: false
      - in: query
        name: family
        description: Only this family.
        schema:
          type: string
          enum:
          - IPE
          - HEA
          - HEB
          - HEM
          - CHS
          - SHS
          - RHS
          - CFCHS
          - CFSHS
          - CFRHS
          - UB
          - UC
          - W
          - HP
          - HSS
          - HSS-round
          - Pipe
          - UPN
          - UPE
          - C
          - MC
          - WT
          - L
          - L-AISC
        required: false
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionList'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
  /v1/exercises/topics:
    get:
      operationId: list_exercises_topics
      summary: The topics for exercises
      tags:
      - listings
      description: The topics for exercises.
      parameters:
      - in: query
        name: language
        description: The language of the titles.
        schema:
          default: en
          type: string
          enum:
          - en
          - de
        required: false
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TopicList'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '422':
          $ref: '#/components/responses/Error422'
        '500':
          $ref: '#/components/responses/Error500'
  /v1/mued/evaluate:
    post:
      operationId: mued_evaluate
      summary: Mark a submission, for platforms that speak µEd 0.1.0
      tags:
      - grading
      description: The parameters are calculation, input and quantity, or topic or template, seed and question.
      parameters:
      - name: X-Api-Version
        in: header
        description: 'The µEd version: 0.1.0.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: true
            example:
              submission:
                type: TEXT
                content:
                  text: 24,3 mm
              configuration:
                params:
                  topic: sizing
                  seed: 1
                  question: 1
      responses:
        '200':
          description: One item of feedback.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: true
                  properties:
                    awardedPoints:
                      type: number
                    message:
                      type: string
                    feedbackId:
                      type: string
        '400':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '401':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '403':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '406':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '413':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '503':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
        '500':
          $ref: '#/components/responses/Error500'
  /v1/mued/evaluate/health:
    get:
      operationId: mued_health
      summary: The µEd health and capabilities
      tags:
      - grading
      description: What a µEd platform asks before it sends submissions.
      parameters:
      - name: X-Api-Version
        in: header
        description: 'The µEd version: 0.1.0.'
        schema:
          type: string
      responses:
        '200':
          description: The service is up.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - status
                - capabilities
        '406':
          description: An error, in µEd's form.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
                required:
                - title
                properties:
                  title:
                    type: string
  /healthz:
    get:
      operationId: health
      summary: Whether the service is up
      tags:
      - operation
      description: It needs no key.
      responses:
        '200':
          description: The service is up.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /metrics:
    get:
      operationId: metrics
      summary: Prometheus metrics
      tags:
      - operation
      description: Summed over all workers.
      responses:
        '200':
          description: The metrics.
          content:
            text/plain:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '500':
          $ref: '#/components/responses/Error500'
openapi: 3.1.0
components:
  schemas:
    Fault:
      description: A faulty field.
      type: object
      properties:
        pointer:
          type: string
          description: Where it is, as a JSON pointer into the request.
        detail:
          type: string
          description: What is wrong with it.
        code:
          type: string
          description: A stable name for the kind of fault, listed in docs/api.md.
        minimum:
          type: number
          description: The least value, or the fewest entries, that the field takes.
          x-dimension: any
        exclusive_minimum:
          type: number
          description: The value must be greater than this.
          x-dimension: any
        maximum:
          type: number
          description: The largest value, or the most entries or characters, that the field takes.
          x-dimension: any
        exclusive_maximum:
          type: number
          description: The value must be less than this.
          x-dimension: any
        unit:
          type: string
          description: The request's unit for this field, which is that of the bounds.
        choices:
          type: array
          description: The names that may stand here, or the fields of which one is to be given.
          items:
            type: string
            description: A name.
      required:
      - detail
      - pointer
    Movement:
      description: Something that a mechanism lets move.
      type: object
      properties:
        node:
          type: string
          description: The node's id.
        directions:
          type: array
          description: The directions in which it can move.
          items:
            type: string
            description: A direction.
      required:
      - directions
      - node
    ProblemDetails:
      description: An error (RFC 9457).
      type: object
      properties:
        type:
          type: string
          description: 'A URI for the kind of error: urn:knick:problem: and its code.'
        title:
          type: string
          description: The kind of error.
        status:
          type: integer
          description: The HTTP status.
          x-dimension: number
        detail:
          type: string
          description: What went wrong here.
        code:
          type: string
          description: A stable name for the kind of error.
          enum:
          - malformed_json
          - bad_request
          - unauthorized
          - forbidden
          - not_found
          - method_not_allowed
          - not_acceptable
          - too_large
          - range_not_satisfiable
          - invalid_input
          - ambiguous_number
          - limit_exceeded
          - mechanism
          - above_critical_load
          - no_solution
          - not_converged
          - exercise_changed
          - internal_error
          - busy
          - unavailable
        errors:
          type: array
          description: Every faulty field, up to 100.
          items:
            $ref: '#/components/schemas/Fault'
        line:
          type: integer
          description: 'For malformed_json: the line.'
          x-dimension: number
        column:
          type: integer
          description: 'For malformed_json: the column.'
          x-dimension: number
        critical_load_factor:
          type:
          - number
          - 'null'
          description: 'For above_critical_load: the factor.'
          x-dimension: number
        combination:
          type: string
          description: The load combination that has no answer; of several, the worst.
        utilization:
          type: number
          description: 'For no_solution: that of the strongest section on offer.'
          x-dimension: number
        moves:
          type: array
          description: 'For mechanism in a frame: what can move, up to 100 nodes.'
          items:
            $ref: '#/components/schemas/Movement'
        motion:
          description: 'For mechanism in a frame: one way to move, as [ux, uy] or [ux, uy, uz] for each node that shifts.
            At most 1.'
          type: object
          additionalProperties:
            type: array
            items:
              type: number
          x-dimension: number
        load_factor:
          type: number
          description: 'For not_converged on a path: the factor where it stopped.'
          x-dimension: number
        displacement:
          type: number
          description: 'For not_converged on a path: the monitored displacement there.'
          x-dimension: length
      required:
      - code
      - detail
      - errors
      - status
      - title
      - type
    Units:
      description: The system of all bare numbers. With N and mm a stress is in N/mm². Angles are radians.
      type: object
      properties:
        force:
          default: N
          description: The unit of force.
          type: string
          enum:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
          x-names:
          - N
          - daN
          - kN
          - MN
          - GN
          - mN
          - µN
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          x-enum-varnames:
          - N
          - daN
          - kN
          - MN
          - GN
          - milli_N
          - micro_N
          - kp
          - kgf
          - tf
          - lbf
          - lb
          - kip
          - newton
          - newtons
          - kilonewton
          - kilonewtons
          - lbs
          - pound
          - pounds
          - kips
        length:
          default: m
          description: The unit of length.
          type: string
          enum:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
          - metre
          - metres
          - meter
          - meters
          - millimetre
          - millimetres
          - millimeter
          - millimeters
          - centimetre
          - centimetres
          - centimeter
          - centimeters
          - zentimeter
          - um
          - inch
          - inches
          - zoll
          - foot
          - feet
          x-names:
          - m
          - mm
          - cm
          - dm
          - km
          - µm
          - nm
          - in
          - ft
          - yd
        temperature:
          description: The scale of temperatures, their differences and expansion coefficients; °C and K unless given.
          type: string
          enum:
          - °C
          - °F
          x-assumed: °C
      additionalProperties: false
    Axis:
      description: How a member is held against bending about one axis. What is left out is the member's own.
      type: object
      properties:
        ends:
          description: How the ends are held, in either order. Give this or k.
          type: string
          enum:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          - euler-1
          - euler-2
          - euler-3
          - euler-4
          - free-fixed
          - pinned-fixed
          - guided-fixed
          - guided-pinned
          x-names:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          x-usual: true
        k:
          description: The effective length factor. Give this or ends.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        length:
          description: The length between the points that hold it.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
      additionalProperties: false
    Axes:
      description: For a member that is held differently about its two axes.
      type: object
      properties:
        y:
          description: Bending about y.
          $ref: '#/components/schemas/Axis'
        z:
          description: Bending about z.
          $ref: '#/components/schemas/Axis'
        torsion:
          description: 'Twist: a fixed end holds warping too. Unless given, it is held as z is.'
          $ref: '#/components/schemas/Axis'
      additionalProperties: false
    Tetmajer:
      description: Tetmajer's buckling stress a − b·λ + c·λ².
      type: object
      properties:
        a:
          description: The stress at λ = 0.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        b:
          description: The fall of the stress with λ.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        c:
          description: The factor of λ²; 0 unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        limit_slenderness:
          description: Euler's formula holds from here on; by default, where the two meet.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
      additionalProperties: false
    Rankine:
      description: Rankine's buckling stress σc/(1 + a·λ²).
      type: object
      properties:
        crushing_strength:
          description: σc; the yield strength unless given.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        constant:
          description: a for pinned ends, such as '1/7500'; σc/(π²·E) unless given.
          anyOf:
          - type: number
            exclusiveMinimum: 0
            exclusiveMaximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: number
      additionalProperties: false
    Material:
      description: A preset, the properties themselves, or a preset with some of them changed.
      type: object
      properties:
        preset:
          description: A known material, as listed by GET /v1/materials.
          type: string
          enum:
          - S235
          - S275
          - S355
          - S420
          - S450
          - S460
          - E295
          - E335
          - cast-iron
          - softwood
          - A36
          - A992
          - A53
          - A500
          - A500-B
          - A500-C
          - A1085
          - A572
          - A572-42
          - A572-50
          - A572-55
          - A572-60
          - A572-65
          - A913-50
          - A913-60
          - A913-65
          - A913-70
          - 5083-H111
          - 6005A-T6
          - 6060-T6
          - 6060-T66
          - 6061-T6
          - 6063-T5
          - 6063-T6
          - 6063-T66
          - 6082-T6
          - St37
          - St37-2
          - St37-3
          - St38
          - S235JR
          - S235J0
          - S235J2
          - S235JRH
          - S235J0H
          - S235J2H
          - S235H
          - S275JR
          - S275J0
          - S275J2
          - S275JRH
          - S275J0H
          - S275J2H
          - S275H
          - S275N
          - S275NL
          - S275M
          - S275ML
          - S275NH
          - S275NLH
          - S275MH
          - S275MLH
          - St52
          - St52-3
          - S355JR
          - S355J0
          - S355J2
          - S355JRH
          - S355J0H
          - S355J2H
          - S355H
          - S355K2
          - S355K2H
          - S355N
          - S355NL
          - S355M
          - S355ML
          - S355NH
          - S355NLH
          - S355MH
          - S355MLH
          - S420N
          - S420NL
          - S420M
          - S420ML
          - S420NH
          - S420NLH
          - S420MH
          - S420MLH
          - S450J0
          - S460N
          - S460NL
          - S460M
          - S460ML
          - S460NH
          - S460NLH
          - S460MH
          - S460MLH
          - S460Q
          - S460QL
          - S460QL1
          - St50
          - St50-2
          - St60
          - St60-2
          - A53-B
          x-names:
          - S235
          - S275
          - S355
          - S420
          - S450
          - S460
          - E295
          - E335
          - cast-iron
          - softwood
          - A36
          - A992
          - A53
          - A500
          - A500-B
          - A500-C
          - A1085
          - A572
          - A572-42
          - A572-50
          - A572-55
          - A572-60
          - A572-65
          - A913-50
          - A913-60
          - A913-65
          - A913-70
          - 5083-H111
          - 6005A-T6
          - 6060-T6
          - 6060-T66
          - 6061-T6
          - 6063-T5
          - 6063-T6
          - 6063-T66
          - 6082-T6
          x-usual: true
        E:
          description: Young's modulus.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
          x-usual: true
        G:
          description: The shear modulus. Unless given, it follows from nu, or else from the preset's G/E, or else is E/2.6.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        nu:
          description: Poisson's ratio. It gives G = E/(2·(1 + nu)) where G is not given.
          anyOf:
          - type: number
            exclusiveMinimum: -1
            maximum: 0.5
          - type: string
            maxLength: 100
          x-dimension: number
        yield_strength:
          description: The yield strength.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        thermal_expansion:
          description: The coefficient of thermal expansion.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: 1/temperature
        density:
          description: For self weight. A bare number is in kg/m³, whatever the units.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        tetmajer:
          description: Tetmajer's line. With both a and b it replaces the preset's; else it amends it.
          $ref: '#/components/schemas/Tetmajer'
        rankine:
          description: The constants of Rankine's formula.
          $ref: '#/components/schemas/Rankine'
      additionalProperties: false
    Curves:
      description: Buckling curves to use in place of those of EN 1993-1-1, table 6.2.
      type: object
      properties:
        y:
          description: About y.
          type: string
          enum:
          - a0
          - a
          - b
          - c
          - d
        z:
          description: About z.
          type: string
          enum:
          - a0
          - a
          - b
          - c
          - d
      additionalProperties: false
    SectionPoint:
      description: A point of a section, from its centroid.
      type: object
      properties:
        y:
          default: 0.0
          description: To the right.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        z:
          default: 0.0
          description: Upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
      additionalProperties: false
    Section:
      description: A cross-section, with y to the right and z up. A rectangle's Iy is width·height³/12, its Iz height·width³/12.
      type: object
      properties:
        shape:
          description: It decides which other fields apply.
          type: string
          enum:
          - circle
          - square
          - rectangle
          - tube
          - box
          - i
          - channel
          - tee
          - angle
          - plates
          - custom
          - catalogue
          x-fields:
            circle:
            - diameter
            square:
            - side
            rectangle:
            - width
            - height
            tube:
            - diameter
            - thickness
            - inner_ratio
            - manufacture
            box:
            - width
            - height
            - thickness
            - corner_radius
            - manufacture
            i:
            - height
            - width
            - web_thickness
            - flange_thickness
            - root_radius
            - bottom_width
            - bottom_flange_thickness
            - manufacture
            channel:
            - height
            - width
            - web_thickness
            - flange_thickness
            - root_radius
            - manufacture
            tee:
            - height
            - width
            - web_thickness
            - flange_thickness
            - root_radius
            - manufacture
            angle:
            - height
            - width
            - thickness
            - root_radius
            - toe_radius
            - manufacture
            plates:
            - points
            - thickness
            - closed
            custom:
            - area
            - I
            - Iy
            - Iz
            - depth
            - Iyz
            - J
            - Iw
            - shear_centre
            - zj
            - yj
            catalogue:
            - name
            - manufacture
        name:
          description: A section of the catalogue, such as 'HEB 300' or 'W14x90'; see GET /v1/sections.
          type: string
          minLength: 1
          maxLength: 128
        diameter:
          description: The outer diameter of a circle or tube.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        side:
          description: The side of a square.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        width:
          description: The size along the y axis; of an I, that of its top flange.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        height:
          description: The size along the z axis.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        thickness:
          description: The wall of a tube, box, angle or plates.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        inner_ratio:
          description: A tube's inner diameter over its outer one.
          anyOf:
          - type: number
            minimum: 0
            exclusiveMaximum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        web_thickness:
          description: The web of an I, channel or tee.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        flange_thickness:
          description: The flanges of an I or channel, or the flange on top of a tee.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        bottom_width:
          description: The width of an I's bottom flange, if it differs.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        bottom_flange_thickness:
          description: The thickness of an I's bottom flange, if it differs.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        root_radius:
          description: The fillets of an open shape; 0 unless given.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        toe_radius:
          description: The inner edges of an angle's legs; 0 unless given.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        points:
          type: array
          description: The mid-line of a thin wall, as points [y, z].
          minItems: 2
          maxItems: 200
          x-dimension: length
          items:
            type: array
            description: A point, as [y, z].
            minItems: 2
            maxItems: 2
            x-dimension: length
            items:
              description: A coordinate.
              anyOf:
              - type: number
              - type: string
                maxLength: 100
              x-dimension: length
        closed:
          default: false
          description: The last point is joined to the first, which makes a closed cell.
          type: boolean
        corner_radius:
          description: The outer corners of a box. Unless given, those of its manufacture; with neither, sharp.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        area:
          description: The area of a custom section.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: area
        I:
          description: Its second moment of area, the same about both axes.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length^4
        Iy:
          description: Its second moment of area about y.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length^4
        Iz:
          description: Its second moment of area about z.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length^4
        depth:
          description: Its size along z, symmetric about y, for bending stresses.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        Iyz:
          description: Its product of inertia ∫y·z dA; 0 unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length^4
        J:
          description: Its torsion constant, without which twist is unknown.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length^4
        Iw:
          description: Its warping constant; 0 unless given.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length^6
        shear_centre:
          description: Its shear centre; the centroid unless given.
          $ref: '#/components/schemas/SectionPoint'
        zj:
          description: 'zs − ∫z(y² + z²)dA / 2Iy: positive where the larger flange is on top; 0 unless given.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        yj:
          description: ys − ∫y(y² + z²)dA / 2Iz; 0 unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        manufacture:
          description: How it is made. It gives a box its corners. Unless given, the design codes take an open shape with
            root radii as rolled and one without as welded, and a tube or box as cold-formed; a catalogue's CHS, SHS or RHS
            is hot-finished.
          type: string
          enum:
          - rolled
          - welded
          - hot-finished
          - cold-formed
      required:
      - shape
      additionalProperties: false
    ColumnCheckRequest:
      description: A uniform column to check.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        ends:
          description: How the ends are held, in either order. Give this or k.
          type: string
          enum:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          - euler-1
          - euler-2
          - euler-3
          - euler-4
          - free-fixed
          - pinned-fixed
          - guided-fixed
          - guided-pinned
          x-names:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          x-usual: true
        k:
          description: The effective length factor. Give this or ends.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        length:
          description: The member's length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        axes:
          description: For a member that is held differently about its two axes.
          $ref: '#/components/schemas/Axes'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: The buckling formula or design code. By default Rankine's or Tetmajer's where the material has its
            constants, else Johnson's if it can yield, else Euler's.
          type: string
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
          x-usual: true
        required_safety:
          default: 1.0
          description: The safety factor to reach.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
          x-usual: true
        section:
          description: The cross-section.
          $ref: '#/components/schemas/Section'
        load:
          description: The axial load, positive in compression.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
      required:
      - length
      - material
      - section
      additionalProperties: false
    UnitsUsed:
      description: The system of the numbers in this answer.
      type: object
      properties:
        force:
          type: string
          description: The unit of force.
        length:
          type: string
          description: The unit of length.
        temperature:
          type: string
          description: The scale of temperatures; °C, with differences in K, where it is left out.
      required:
      - force
      - length
    Caution:
      description: Something to know before relying on the answer.
      type: object
      properties:
        code:
          type: string
          description: A stable name, listed in docs/api.md.
        detail:
          type: string
          description: What it means here.
      required:
      - code
      - detail
    Step:
      description: One step of the worked solution.
      type: object
      properties:
        title:
          type: string
          description: What the step finds.
        text:
          type: string
          description: The reasoning and the formulas as plain text.
        latex:
          type: string
          description: The formulas as LaTeX, for display mode.
        mathml:
          type: string
          description: 'Under `mathml`: the step as HTML paragraphs and MathML formulas.'
        figure:
          type: string
          description: 'Where the step has one: its figure, as SVG.'
      required:
      - latex
      - text
      - title
    SectionProperties:
      description: A section's dimensions, as far as its shape has them, and its properties.
      type: object
      properties:
        shape:
          type: string
          description: The shape; for a catalogue section, the one it has.
        name:
          type: string
          description: Its name in the catalogue.
        family:
          type: string
          description: Its family in the catalogue.
        diameter:
          type: number
          description: The outer diameter.
          x-dimension: length
        side:
          type: number
          description: The side of a square.
          x-dimension: length
        width:
          type: number
          description: The size along y.
          x-dimension: length
        height:
          type: number
          description: The size along z.
          x-dimension: length
        thickness:
          type: number
          description: The wall.
          x-dimension: length
        web_thickness:
          type: number
          description: The web.
          x-dimension: length
        flange_thickness:
          type: number
          description: The flanges.
          x-dimension: length
        bottom_width:
          type: number
          description: The width of the bottom flange, where the two differ.
          x-dimension: length
        bottom_flange_thickness:
          type: number
          description: Its thickness.
          x-dimension: length
        root_radius:
          type: number
          description: The fillets.
          x-dimension: length
        toe_radius:
          type: number
          description: The inner edges of legs or flanges.
          x-dimension: length
        outer_radius:
          type: number
          description: The outer corners of a hollow section.
          x-dimension: length
        inner_radius:
          type: number
          description: The inner corners of a hollow section.
          x-dimension: length
        area:
          type: number
          description: The area.
          x-dimension: area
        Iy:
          type: number
          description: The second moment of area about y.
          x-dimension: length^4
        Iz:
          type: number
          description: The second moment of area about z.
          x-dimension: length^4
        I_min:
          type: number
          description: The least second moment of area, about the minor principal axis.
          x-dimension: length^4
        I_max:
          type: number
          description: The greatest, where y and z are not principal axes.
          x-dimension: length^4
        Iyz:
          type: number
          description: The product of inertia ∫y·z dA, where it is not 0.
          x-dimension: length^4
        iy:
          type: number
          description: The radius of gyration about y.
          x-dimension: length
        iz:
          type: number
          description: The radius of gyration about z.
          x-dimension: length
      required:
      - I_min
      - Iy
      - Iz
      - area
      - iy
      - iz
      - shape
    AxisResult:
      description: Buckling about one axis.
      type: object
      properties:
        regime:
          type: string
          description: Which formula gives the stress.
          enum:
          - elastic
          - inelastic
          - yield
        critical_load:
          type: number
          description: The load at which it buckles; under a design code, the nominal resistance.
          x-dimension: force
        critical_stress:
          type: number
          description: The stress at which it buckles; χ·fy or Fn under a design code.
          x-dimension: force/length^2
        euler_load:
          type:
          - number
          - 'null'
          description: The elastic critical load; null where the material has no E.
          x-dimension: force
        slenderness:
          type: number
          description: The effective length over the radius of gyration.
          x-dimension: number
        effective_length:
          type: number
          description: K times the length.
          x-dimension: length
        resistance:
          type: number
          description: The design resistance, under a design code.
          x-dimension: force
        effective_area:
          type: number
          description: The area left by local buckling, under a design code.
          x-dimension: area
        reduction_factor:
          type: number
          description: χ of en1993.
          x-dimension: number
        relative_slenderness:
          type: number
          description: λ̄ of en1993.
          x-dimension: number
        curve:
          type: string
          description: The buckling curve of en1993.
          enum:
          - a0
          - a
          - b
          - c
          - d
        length:
          type: number
          description: The length between the points that hold it.
          x-dimension: length
        k:
          type: number
          description: The effective length factor.
          x-dimension: number
        radius_of_gyration:
          type: number
          description: √(I/A).
          x-dimension: length
      required:
      - critical_load
      - critical_stress
      - effective_length
      - euler_load
      - k
      - length
      - radius_of_gyration
      - regime
      - slenderness
    AxesResult:
      description: Buckling about each axis that was checked.
      type: object
      properties:
        y:
          description: Bending about y.
          $ref: '#/components/schemas/AxisResult'
        z:
          description: Bending about z.
          $ref: '#/components/schemas/AxisResult'
        u:
          description: Bending about the major principal axis, where y and z are not principal.
          $ref: '#/components/schemas/AxisResult'
        v:
          description: Bending about the minor one.
          $ref: '#/components/schemas/AxisResult'
        torsion:
          description: Twist, where a design code checks it. Its radius is the polar one about the shear centre, and its slenderness
            that of a column with the same elastic load.
          $ref: '#/components/schemas/AxisResult'
    YieldStep:
      description: The yield strength that the design codes take up to a thickness.
      type: object
      properties:
        thickness:
          type: number
          description: Up to this thickness.
          x-dimension: length
        yield_strength:
          type: number
          description: The yield strength.
          x-dimension: force/length^2
      required:
      - thickness
      - yield_strength
    UsedTetmajerLine:
      description: Tetmajer's buckling stress a − b·λ + c·λ², as it was used.
      type: object
      properties:
        a:
          type: number
          description: The stress at λ = 0.
          x-dimension: force/length^2
        b:
          type: number
          description: The fall of the stress with λ.
          x-dimension: force/length^2
        c:
          type: number
          description: The factor of λ².
          x-dimension: force/length^2
        limit_slenderness:
          type: number
          description: Euler's formula holds from here on.
          x-dimension: number
      required:
      - a
      - b
    UsedRankineConstants:
      description: Those constants of Rankine's buckling stress σc/(1 + a·λ²) that were given.
      type: object
      properties:
        crushing_strength:
          type: number
          description: The crushing strength σc.
          x-dimension: force/length^2
        constant:
          type: number
          description: The constant a for pinned ends.
          x-dimension: number
    UsedMaterial:
      description: A material as it was used, with the values that its preset stood for. A property that it lacks is left
        out.
      type: object
      properties:
        preset:
          type: string
          description: The name of the preset.
        E:
          type: number
          description: Young's modulus.
          x-dimension: force/length^2
        G:
          type: number
          description: The shear modulus.
          x-dimension: force/length^2
        yield_strength:
          type: number
          description: The yield strength. Where a design code checked one section, it is the strength at that section's thickness.
          x-dimension: force/length^2
        yield_by_thickness:
          type: array
          description: How the preset's yield strength falls with thickness.
          items:
            $ref: '#/components/schemas/YieldStep'
        thermal_expansion:
          type: number
          description: The coefficient of thermal expansion.
          x-dimension: 1/temperature
        density:
          type: number
          description: The density in kg/m³, whatever the units.
          x-dimension: number
        tetmajer:
          description: Tetmajer's line.
          $ref: '#/components/schemas/UsedTetmajerLine'
        rankine:
          description: The constants of Rankine's formula.
          $ref: '#/components/schemas/UsedRankineConstants'
    ColumnCheckAnswer:
      description: The check of a column. Its figures are those of the governing axis.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        regime:
          type: string
          description: Which formula gives the stress.
          enum:
          - elastic
          - inelastic
          - yield
        critical_load:
          type: number
          description: The load at which it buckles; under a design code, the nominal resistance.
          x-dimension: force
        critical_stress:
          type: number
          description: The stress at which it buckles; χ·fy or Fn under a design code.
          x-dimension: force/length^2
        euler_load:
          type:
          - number
          - 'null'
          description: The elastic critical load; null where the material has no E.
          x-dimension: force
        slenderness:
          type: number
          description: The effective length over the radius of gyration.
          x-dimension: number
        effective_length:
          type: number
          description: K times the length.
          x-dimension: length
        resistance:
          type: number
          description: The design resistance, under a design code.
          x-dimension: force
        effective_area:
          type: number
          description: The area left by local buckling, under a design code.
          x-dimension: area
        reduction_factor:
          type: number
          description: χ of en1993.
          x-dimension: number
        relative_slenderness:
          type: number
          description: λ̄ of en1993.
          x-dimension: number
        curve:
          type: string
          description: The buckling curve of en1993.
          enum:
          - a0
          - a
          - b
          - c
          - d
        method:
          type: string
          description: The method that was used.
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
        limit_slenderness:
          type:
          - number
          - 'null'
          description: Euler's formula holds from here on.
          x-dimension: number
        governing_axis:
          type: string
          description: The axis with the lowest critical load, or twist under a design code.
          enum:
          - y
          - z
          - u
          - v
          - torsion
        torsional_load:
          type:
          - number
          - 'null'
          description: The least elastic load with twist in its mode; null where J is not known.
          x-dimension: force
        safety_factor:
          type:
          - number
          - 'null'
          description: The critical load over the load.
          x-dimension: number
        utilization:
          type:
          - number
          - 'null'
          description: Load × required safety over the critical load, or over the resistance.
          x-dimension: number
        allowable_load:
          type: number
          description: The load at which the utilization is 1.
          x-dimension: force
        passes:
          type:
          - boolean
          - 'null'
          description: Whether the utilization is at most 1, and neither twisting nor yielding fails it.
        section:
          description: The section.
          $ref: '#/components/schemas/SectionProperties'
        axes:
          description: Each axis on its own.
          $ref: '#/components/schemas/AxesResult'
        standard:
          type: string
          description: The design code and its edition.
        clause:
          type: string
          description: The clauses that were applied.
        not_checked:
          type: array
          description: What the code requires beyond this answer.
          items:
            type: string
            description: A check.
        yield_strength:
          type: number
          description: The yield strength that the design code took.
          x-dimension: force/length^2
        manufacture:
          type:
          - string
          - 'null'
          description: How the design code took the section to be made.
        section_class:
          type:
          - integer
          - 'null'
          description: The class in compression under en1993.
          x-dimension: number
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
      required:
      - allowable_load
      - axes
      - critical_load
      - critical_stress
      - effective_length
      - euler_load
      - governing_axis
      - limit_slenderness
      - method
      - passes
      - regime
      - safety_factor
      - section
      - slenderness
      - units
      - utilization
      - warnings
    OpenSection:
      description: A shape with one size left open, or a family of the catalogue.
      type: object
      properties:
        shape:
          description: It decides which other fields apply.
          type: string
          enum:
          - circle
          - square
          - rectangle
          - tube
          - catalogue
          x-fields:
            circle: []
            square: []
            rectangle:
            - aspect_ratio
            - width
            - height
            tube:
            - inner_ratio
            - thickness
            - diameter
            - manufacture
            catalogue:
            - family
            - manufacture
        aspect_ratio:
          description: A rectangle's height over its width.
          anyOf:
          - type: number
            minimum: 1.0e-06
            maximum: 1000000.0
          - type: string
            maxLength: 100
          x-dimension: number
        inner_ratio:
          description: A tube's inner diameter over its outer one.
          anyOf:
          - type: number
            minimum: 0
            exclusiveMaximum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        thickness:
          description: A tube's wall, where its diameter is sought.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        diameter:
          description: A tube's outer diameter, where its wall is sought.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        width:
          description: A rectangle's size along y, where its height is sought.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        height:
          description: A rectangle's size along z, where its width is sought.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        family:
          description: A family of the catalogue.
          type: string
          enum:
          - IPE
          - HEA
          - HEB
          - HEM
          - CHS
          - SHS
          - RHS
          - CFCHS
          - CFSHS
          - CFRHS
          - UB
          - UC
          - W
          - HP
          - HSS
          - HSS-round
          - Pipe
          - UPN
          - UPE
          - C
          - MC
          - WT
          - L
          - L-AISC
        manufacture:
          description: How it is made. It gives a box its corners. Unless given, the design codes take an open shape with
            root radii as rolled and one without as welded, and a tube or box as cold-formed; a catalogue's CHS, SHS or RHS
            is hot-finished.
          type: string
          enum:
          - rolled
          - welded
          - hot-finished
          - cold-formed
      required:
      - shape
      additionalProperties: false
    ColumnSizeRequest:
      description: A uniform column whose size is sought.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        ends:
          description: How the ends are held, in either order. Give this or k.
          type: string
          enum:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          - euler-1
          - euler-2
          - euler-3
          - euler-4
          - free-fixed
          - pinned-fixed
          - guided-fixed
          - guided-pinned
          x-names:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          x-usual: true
        k:
          description: The effective length factor. Give this or ends.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        length:
          description: The member's length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        axes:
          description: For a member that is held differently about its two axes.
          $ref: '#/components/schemas/Axes'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: The buckling formula or design code. By default Rankine's or Tetmajer's where the material has its
            constants, else Johnson's if it can yield, else Euler's.
          type: string
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
          x-usual: true
        required_safety:
          default: 1.0
          description: The safety factor to reach.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
          x-usual: true
        section:
          description: The shape, with its size left open.
          $ref: '#/components/schemas/OpenSection'
        load:
          description: The axial load, positive in compression.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        step:
          description: Sizes can be bought in multiples of this.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        sizes:
          type: array
          description: The sizes that can be bought; for a family of the catalogue, the names of the sections in stock.
          minItems: 1
          maxItems: 1000
          x-dimension: length
          x-usual: true
          items:
            description: A size on offer.
            anyOf:
            - type: number
              exclusiveMinimum: 0
            - type: string
              maxLength: 100
            x-dimension: length
      required:
      - length
      - load
      - material
      - section
      additionalProperties: false
    ChosenSection:
      description: A section as column/check takes it.
      type: object
      properties:
        shape:
          type: string
          description: The shape.
        name:
          type: string
          description: Its name in the catalogue.
        diameter:
          type: number
          description: The outer diameter.
          x-dimension: length
        side:
          type: number
          description: The side of a square.
          x-dimension: length
        width:
          type: number
          description: The size along y.
          x-dimension: length
        height:
          type: number
          description: The size along z.
          x-dimension: length
        thickness:
          type: number
          description: The wall.
          x-dimension: length
        manufacture:
          type: string
          description: How it is made, where the request says so.
      required:
      - shape
    ColumnSizeAnswer:
      description: The smallest size that passes.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        dimension:
          type: string
          description: What was sized.
          enum:
          - diameter
          - side
          - width
          - name
          - height
          - thickness
        required:
          type:
          - number
          - 'null'
          description: The smallest size that passes; null for a family of the catalogue.
          x-dimension: length
        required_euler:
          type:
          - number
          - 'null'
          description: The size that Euler's formula alone would give.
          x-dimension: length
        chosen:
          type:
          - number
          - string
          description: The smallest size on offer that passes, or the name of the lightest such section.
          x-dimension: length
        chosen_section:
          description: The section to order. With no sizes on offer, its sizes are rounded up, and it passes.
          $ref: '#/components/schemas/ChosenSection'
        check:
          description: The answer of column/check for the chosen size.
          $ref: '#/components/schemas/ColumnCheckAnswer'
      required:
      - check
      - chosen
      - chosen_section
      - dimension
      - required
      - required_euler
      - units
      - warnings
    Segment:
      description: A stretch of the column.
      type: object
      properties:
        EI:
          description: The bending stiffness; of a taper, at the start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
          x-usual: true
        rigid:
          default: false
          description: A bar that neither bends nor stretches.
          type: boolean
        section:
          description: With `material`, in place of the stiffnesses.
          $ref: '#/components/schemas/Section'
        material:
          description: With `section`, in place of the stiffnesses.
          $ref: '#/components/schemas/Material'
        axis:
          description: The axis about which the section bends; y unless given.
          type: string
          enum:
          - y
          - z
        foundation:
          description: 'An elastic foundation: force per length per deflection.'
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        shear_stiffness:
          description: G times the shear area, by Engesser's theory.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        EI_end:
          description: The bending stiffness at the end of a taper.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
        taper_exponent:
          description: EI to the power 1/this is linear; 1 unless given.
          anyOf:
          - type: number
            minimum: 0.1
            maximum: 100
          - type: string
            maxLength: 100
          x-dimension: number
        length:
          description: Its length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        axial_load:
          description: A force per length toward x = 0, such as self-weight.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        foundation_end:
          description: The foundation at its end, if that varies linearly, as a pile's does in sand.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
      required:
      - length
      additionalProperties: false
    Point:
      description: A support, spring or hinge.
      type: object
      properties:
        at:
          description: Its distance from x = 0, or 'end' for the column's far end.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - end
        support:
          description: Pinned holds the deflection, guided the rotation, fixed both.
          type: string
          enum:
          - fixed
          - pinned
          - guided
          x-usual: true
        spring:
          description: A lateral spring to the ground.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        rotational_spring:
          description: A rotational spring to the ground.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        hinge:
          default: false
          description: The column carries no moment here.
          type: boolean
          x-usual: true
        hinge_spring:
          description: A hinge with a rotational spring across it.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
      required:
      - at
      additionalProperties: false
    AxialLoad:
      description: A force along the column, taken at x = 0.
      type: object
      properties:
        at:
          description: Its distance from x = 0, or 'end' for the column's far end.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - end
        force:
          description: Positive in compression.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
      required:
      - at
      - force
      additionalProperties: false
    EigenvaluesRequest:
      description: A straight column from x = 0, where its axial load is taken.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        required_safety:
          description: The safety to reach on all loads, constant ones too. It adds a verdict.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
          x-usual: true
        method:
          description: Check each compressed member that has a section and a material, in the plane of buckling.
          type: string
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
          x-usual: true
        segments:
          type: array
          description: The column's stretches, from x = 0 on.
          minItems: 1
          maxItems: 5000
          items:
            description: The column's stretches, from x = 0 on.
            $ref: '#/components/schemas/Segment'
        points:
          type: array
          description: Supports, springs and hinges, anywhere along it.
          minItems: 0
          maxItems: 5001
          x-usual: true
          items:
            description: Supports, springs and hinges, anywhere along it.
            $ref: '#/components/schemas/Point'
        loads:
          type: array
          description: With no load of any kind, a force of 1 acts at the far end.
          minItems: 0
          maxItems: 5000
          x-usual: true
          items:
            description: With no load of any kind, a force of 1 acts at the far end.
            $ref: '#/components/schemas/AxialLoad'
        modes:
          default: 1
          description: How many modes to find.
          type: integer
          minimum: 1
          maximum: 50
          x-usual: true
        samples:
          description: Evenly spaced points of each shape; by default enough to draw it.
          type: integer
          minimum: 2
          maximum: 2001
      required:
      - segments
      additionalProperties: false
    ColumnShape:
      description: A mode's shape.
      type: object
      properties:
        x:
          type: array
          description: The distance from x = 0.
          x-dimension: length
          items:
            type: number
            description: The distance from x = 0.
            x-dimension: length
        w:
          type: array
          description: The deflection, scaled so that its largest value (the first, among equals) is +1.
          x-dimension: number
          items:
            type: number
            description: The deflection, scaled so that its largest value (the first, among equals) is +1.
            x-dimension: number
      required:
      - w
      - x
    ColumnMode:
      description: A buckling mode.
      type: object
      properties:
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        load:
          type: number
          description: The largest compression at that factor.
          x-dimension: force
        alpha_l:
          type:
          - number
          - 'null'
          description: Total length × √(load / EI at the start of the first elastic segment).
          x-dimension: number
        effective_length_factor:
          type:
          - number
          - 'null'
          description: π / alpha_l.
          x-dimension: number
        shape:
          description: The shape.
          $ref: '#/components/schemas/ColumnShape'
        point_deflections:
          type: array
          description: The shape's deflection at each entry of `points`.
          x-dimension: number
          items:
            type: number
            description: The shape's deflection at each entry of `points`.
            x-dimension: number
      required:
      - alpha_l
      - effective_length_factor
      - load
      - load_factor
      - point_deflections
      - shape
    MemberResult:
      description: The check of a member. Its figures are those of the governing axis.
      type: object
      properties:
        regime:
          type: string
          description: Which formula gives the stress.
          enum:
          - elastic
          - inelastic
          - yield
        critical_load:
          type: number
          description: The load at which it buckles; under a design code, the nominal resistance.
          x-dimension: force
        critical_stress:
          type: number
          description: The stress at which it buckles; χ·fy or Fn under a design code.
          x-dimension: force/length^2
        euler_load:
          type:
          - number
          - 'null'
          description: The elastic critical load; null where the material has no E.
          x-dimension: force
        slenderness:
          type: number
          description: The effective length over the radius of gyration.
          x-dimension: number
        effective_length:
          type: number
          description: K times the length.
          x-dimension: length
        resistance:
          type: number
          description: The design resistance, under a design code.
          x-dimension: force
        effective_area:
          type: number
          description: The area left by local buckling, under a design code.
          x-dimension: area
        reduction_factor:
          type: number
          description: χ of en1993.
          x-dimension: number
        relative_slenderness:
          type: number
          description: λ̄ of en1993.
          x-dimension: number
        curve:
          type: string
          description: The buckling curve of en1993.
          enum:
          - a0
          - a
          - b
          - c
          - d
        method:
          type: string
          description: The method that was used.
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
        limit_slenderness:
          type:
          - number
          - 'null'
          description: Euler's formula holds from here on.
          x-dimension: number
        governing_axis:
          type: string
          description: The axis with the lowest critical load, or twist under a design code.
          enum:
          - y
          - z
          - u
          - v
          - torsion
        torsional_load:
          type:
          - number
          - 'null'
          description: The least elastic load with twist in its mode; null where J is not known.
          x-dimension: force
        safety_factor:
          type:
          - number
          - 'null'
          description: The critical load over the load.
          x-dimension: number
        utilization:
          type:
          - number
          - 'null'
          description: Load × required safety over the critical load, or over the resistance.
          x-dimension: number
        allowable_load:
          type: number
          description: The load at which the utilization is 1.
          x-dimension: force
        passes:
          type:
          - boolean
          - 'null'
          description: Whether the utilization is at most 1, and neither twisting nor yielding fails it.
        section:
          description: The section.
          $ref: '#/components/schemas/SectionProperties'
        axes:
          description: Each axis on its own.
          $ref: '#/components/schemas/AxesResult'
        standard:
          type: string
          description: The design code and its edition.
        clause:
          type: string
          description: The clauses that were applied.
        not_checked:
          type: array
          description: What the code requires beyond this answer.
          items:
            type: string
            description: A check.
        yield_strength:
          type: number
          description: The yield strength that the design code took.
          x-dimension: force/length^2
        manufacture:
          type:
          - string
          - 'null'
          description: How the design code took the section to be made.
        section_class:
          type:
          - integer
          - 'null'
          description: The class in compression under en1993.
          x-dimension: number
      required:
      - allowable_load
      - axes
      - critical_load
      - critical_stress
      - effective_length
      - euler_load
      - governing_axis
      - limit_slenderness
      - method
      - passes
      - regime
      - safety_factor
      - section
      - slenderness
      - utilization
    CheckedSegment:
      description: A segment under the loads as given.
      type: object
      properties:
        compression:
          type: number
          description: Its largest compression.
          x-dimension: force
        check:
          description: Its check as a column whose Euler load is its own critical force.
          $ref: '#/components/schemas/MemberResult'
      required:
      - compression
    EigenvaluesAnswer:
      description: The buckling loads and modes of a column.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        stability:
          type:
          - string
          - 'null'
          description: Under the loads as given; null if none is given.
          enum:
          - stable
          - neutral
          - unstable
          - null
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        formula:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the critical load, or a frame''s factor, in Python''s notation; null with no closed
            form.'
        equation:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.'
        utilization:
          type:
          - number
          - 'null'
          description: 'With `required_safety`: the largest of the whole and of its members. With only `method`: of the members.'
          x-dimension: number
        passes:
          type:
          - boolean
          - 'null'
          description: 'With `required_safety`: whether the utilization is at most 1. Null in place of true where a check
            is missing.'
        assumptions:
          type: array
          description: What the verdict takes for granted.
          items:
            type: string
            description: A sentence.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        critical_load:
          type:
          - number
          - 'null'
          description: The largest compression at the critical factor.
          x-dimension: force
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/ColumnMode'
        segments:
          type: array
          description: 'With `required_safety` or `method`: each segment.'
          items:
            $ref: '#/components/schemas/CheckedSegment'
      required:
      - critical_load
      - critical_load_factor
      - error_estimate
      - modes
      - stability
      - units
      - warnings
    EccentricRequest:
      description: A bar that an eccentric load bends. Its midspan is the middle of its effective length.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        length:
          description: The bar's length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        ends:
          default: pinned-pinned
          description: How the ends are held, in either order. Where one is fixed or guided, the load acts at the other.
          type: string
          enum:
          - pinned-pinned
          - fixed-free
          - pinned-guided
          - euler-1
          - euler-2
          - free-fixed
          - guided-pinned
          x-names:
          - pinned-pinned
          - fixed-free
          - pinned-guided
          x-usual: true
        k:
          description: 'In place of ends: 1 for pinned ends, or 2 for a cantilever.'
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        axes:
          description: For a member that is held differently about its two axes.
          $ref: '#/components/schemas/Axes'
        axis:
          default: y
          description: The axis about which it bends.
          type: string
          enum:
          - y
          - z
        section:
          description: The cross-section.
          $ref: '#/components/schemas/Section'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        load:
          description: Positive in compression, negative in tension.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        eccentricity:
          description: The load's distance from the axis, the same at both ends.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        bow:
          default: 0.0
          description: The height of an initial bow in the buckled shape. With the eccentricity's sign it adds to it.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        samples:
          default: 46
          description: The number of points on the curve.
          type: integer
          minimum: 2
          maximum: 2001
      required:
      - eccentricity
      - length
      - load
      - material
      - section
      additionalProperties: false
      x-refused:
      - axes
    EccentricCurve:
      description: The response as the load grows.
      type: object
      properties:
        load:
          type: array
          description: The load.
          x-dimension: force
          items:
            type: number
            description: The load.
            x-dimension: force
        midspan_deflection:
          type: array
          description: The deflection at midspan.
          x-dimension: length
          items:
            type: number
            description: The deflection at midspan.
            x-dimension: length
        max_moment:
          type: array
          description: The largest moment.
          x-dimension: force*length
          items:
            type: number
            description: The largest moment.
            x-dimension: force*length
        max_tensile_stress:
          type: array
          description: The largest tensile stress.
          x-dimension: force/length^2
          items:
            type:
            - number
            - 'null'
            description: The largest tensile stress.
            x-dimension: force/length^2
        max_compressive_stress:
          type: array
          description: The largest compressive stress.
          x-dimension: force/length^2
          items:
            type:
            - number
            - 'null'
            description: The largest compressive stress.
            x-dimension: force/length^2
      required:
      - load
      - max_compressive_stress
      - max_moment
      - max_tensile_stress
      - midspan_deflection
    EccentricAnswer:
      description: The second-order response. Deflections, moments and stresses are magnitudes.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        midspan_deflection:
          type: number
          description: The deflection that the load causes, without the bow; of a cantilever, at its tip.
          x-dimension: length
        midspan_moment:
          type: number
          description: The moment at midspan; of a cantilever, at its foot.
          x-dimension: force*length
        max_moment:
          type: number
          description: The largest moment along the bar.
          x-dimension: force*length
        max_tensile_stress:
          type:
          - number
          - 'null'
          description: 0 if there is none; null for a custom section with no depth.
          x-dimension: force/length^2
        max_compressive_stress:
          type:
          - number
          - 'null'
          description: 0 if there is none; null for a custom section with no depth.
          x-dimension: force/length^2
        euler_load:
          type: number
          description: The elastic critical load about the axis of bending.
          x-dimension: force
        first_yield_load:
          type:
          - number
          - 'null'
          description: The load, with the sign of the given one, at which a fibre yields.
          x-dimension: force
        curve:
          description: The response as the load grows.
          $ref: '#/components/schemas/EccentricCurve'
      required:
      - curve
      - euler_load
      - first_yield_load
      - max_compressive_stress
      - max_moment
      - max_tensile_stress
      - midspan_deflection
      - midspan_moment
      - units
      - warnings
    BeamSegment:
      description: A stretch of the beam. The centroids of all are in line.
      type: object
      properties:
        length:
          description: Its length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        section:
          description: Its cross-section.
          $ref: '#/components/schemas/Section'
      required:
      - length
      - section
      additionalProperties: false
    BeamSprings:
      description: Springs to the ground.
      type: object
      properties:
        vertical:
          description: Against w.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        lateral:
          description: Against v, at the point's height.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        twist:
          description: Against the twist.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        slope:
          description: Against the rotation about y.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        lateral_slope:
          description: Against the rotation about z.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        warping:
          description: A bimoment per rate of twist.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^3/angle
      additionalProperties: false
    BeamPoint:
      description: A support, brace or spring.
      type: object
      properties:
        at:
          description: Its distance from x = 0.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        restrain:
          type: array
          description: What it holds.
          minItems: 0
          maxItems: 12
          x-usual: true
          items:
            description: A freedom.
            type: string
            enum:
            - vertical
            - lateral
            - twist
            - slope
            - lateral_slope
            - warping
        springs:
          description: What it holds elastically.
          $ref: '#/components/schemas/BeamSprings'
        height:
          description: 'The height of its lateral and vertical restraints or springs: a length above the shear centre, or
            ''top'', ''bottom'', ''centroid'' or ''shear-centre'', the default. In a plane frame also ''upper'', ''lower'',
            ''left'' or ''right'': the flange on that side in the drawing.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
      required:
      - at
      additionalProperties: false
    BeamBedding:
      description: A continuous restraint, such as sheeting or a slab, all along the beam.
      type: object
      properties:
        restrain:
          type: array
          description: What it restrains rigidly, all along the beam.
          minItems: 0
          maxItems: 2
          x-usual: true
          items:
            description: A freedom.
            type: string
            enum:
            - lateral
            - twist
        lateral:
          description: Force per length per displacement.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
          x-usual: true
        twist:
          description: Moment per length per twist.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/angle
          x-usual: true
        shear_panel:
          description: 'S: shear force per angle of shear.'
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        height:
          description: 'The height of the lateral restraint, the lateral bedding and the shear panel: a length above the shear
            centre, or ''top'', ''bottom'', ''centroid'' or ''shear-centre'', the default. In a plane frame also ''upper'',
            ''lower'', ''left'' or ''right'': the flange on that side in the drawing.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
      additionalProperties: false
    BeamLoad:
      description: A force at a place, a line load, moments at the ends, or an axial force.
      type: object
      properties:
        at:
          description: The distance of a force from x = 0.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        force:
          description: Positive downward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        line_load:
          description: Positive downward; of one that varies, at its start.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        line_load_end:
          description: Its value at its end, if it varies.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        from:
          description: Where it starts; at x = 0 unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        to:
          description: Where it ends; at the beam's end unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        end_moments:
          type: array
          description: Applied at the start and at the end.
          minItems: 2
          maxItems: 2
          x-dimension: force*length
          items:
            description: Positive where it sags.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
            x-dimension: force*length
        axial_force:
          description: At the centroid, and taken at x = 0. Positive in compression.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        height:
          description: 'The height of a force or line load: a length above the shear centre, or ''top'', ''bottom'', ''centroid''
            or ''shear-centre'', the default.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
        axis:
          description: What it bends about; y unless given. For z, read +y in place of up.
          type: string
          enum:
          - y
          - z
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
      additionalProperties: false
    BeamWeight:
      description: The beam's own weight, from its material's density. It acts downward at the centroid.
      type: object
      properties:
        factor:
          description: A factor on the weight, such as a partial factor; 1 unless given.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
      additionalProperties: false
      x-refused:
      - case
    BeamBucklingRequest:
      description: A straight thin-walled beam along x, with z up.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        length:
          description: Its length. Give this and section, or segments.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        section:
          description: Its cross-section.
          x-usual: true
          $ref: '#/components/schemas/Section'
        segments:
          type: array
          description: Its stretches, from x = 0 on.
          minItems: 1
          maxItems: 500
          items:
            description: Its stretches, from x = 0 on.
            $ref: '#/components/schemas/BeamSegment'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        ends:
          default: pinned-pinned
          description: The start and the end. Pinned is a fork, which holds vertical, lateral and twist; fixed holds all six.
          type: string
          enum:
          - pinned-pinned
          - pinned-fixed
          - pinned-free
          - fixed-pinned
          - fixed-fixed
          - fixed-free
          - free-pinned
          - free-fixed
          - free-free
          x-usual: true
        points:
          type: array
          description: Further supports, braces and springs.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: Further supports, braces and springs.
            $ref: '#/components/schemas/BeamPoint'
        bedding:
          type: array
          description: Continuous restraints.
          minItems: 0
          maxItems: 10
          items:
            description: Continuous restraints.
            $ref: '#/components/schemas/BeamBedding'
        loads:
          type: array
          description: The loads.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: The loads.
            $ref: '#/components/schemas/BeamLoad'
        self_weight:
          description: Load the beam with its own weight, downward.
          x-switch: true
          x-usual: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/BeamWeight'
        modes:
          default: 1
          description: How many modes to find.
          type: integer
          minimum: 1
          maximum: 50
          x-usual: true
        samples:
          description: Evenly spaced points of each shape; by default enough to draw it.
          type: integer
          minimum: 2
          maximum: 2001
      required:
      - material
      additionalProperties: false
    BeamShape:
      description: A mode's shape, scaled so that the largest of v, w and twist × polar radius is +1.
      type: object
      properties:
        x:
          type: array
          description: The distance from x = 0.
          x-dimension: length
          items:
            type: number
            description: The distance from x = 0.
            x-dimension: length
        v:
          type: array
          description: The shear centre's displacement along y.
          x-dimension: number
          items:
            type: number
            description: The shear centre's displacement along y.
            x-dimension: number
        w:
          type: array
          description: Its displacement along z.
          x-dimension: number
          items:
            type: number
            description: Its displacement along z.
            x-dimension: number
        twist:
          type: array
          description: 'From y toward z: in radians, where v and w are taken in the unit of length.'
          x-dimension: 1/length
          items:
            type: number
            description: 'From y toward z: in radians, where v and w are taken in the unit of length.'
            x-dimension: 1/length
      required:
      - twist
      - v
      - w
      - x
    BeamMode:
      description: A buckling mode.
      type: object
      properties:
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        kind:
          type: string
          description: Bending, twist, both under an axial force alone, or both under moments.
          enum:
          - flexural
          - torsional
          - flexural-torsional
          - lateral-torsional
        shape:
          description: The shape.
          $ref: '#/components/schemas/BeamShape'
      required:
      - kind
      - load_factor
      - shape
    BeamBucklingAnswer:
      description: The buckling loads and modes of a beam.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        critical_moment:
          type:
          - number
          - 'null'
          description: The largest |My| at that factor; |Mz| for a beam that is bent about z only.
          x-dimension: force*length
        critical_load:
          type:
          - number
          - 'null'
          description: The compression at that factor; 0 where there is none.
          x-dimension: force
        stability:
          type: string
          description: Under the loads as given.
          enum:
          - stable
          - neutral
          - unstable
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/BeamMode'
      required:
      - critical_load
      - critical_load_factor
      - critical_moment
      - error_estimate
      - modes
      - stability
      - units
      - warnings
    BeamCheckRequest:
      description: A uniform beam or beam-column under its design loads.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        length:
          description: Its length. Give this and section, or segments.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        section:
          description: Its cross-section.
          x-usual: true
          $ref: '#/components/schemas/Section'
        segments:
          type: array
          description: Its stretches, from x = 0 on.
          minItems: 1
          maxItems: 500
          items:
            description: Its stretches, from x = 0 on.
            $ref: '#/components/schemas/BeamSegment'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        ends:
          default: pinned-pinned
          description: The start and the end. Pinned is a fork, which holds vertical, lateral and twist; fixed holds all six.
          type: string
          enum:
          - pinned-pinned
          - pinned-fixed
          - pinned-free
          - fixed-pinned
          - fixed-fixed
          - fixed-free
          - free-pinned
          - free-fixed
          - free-free
          x-usual: true
        points:
          type: array
          description: Further supports, braces and springs.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: Further supports, braces and springs.
            $ref: '#/components/schemas/BeamPoint'
        bedding:
          type: array
          description: Continuous restraints.
          minItems: 0
          maxItems: 10
          items:
            description: Continuous restraints.
            $ref: '#/components/schemas/BeamBedding'
        loads:
          type: array
          description: The loads.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: The loads.
            $ref: '#/components/schemas/BeamLoad'
        self_weight:
          description: Load the beam with its own weight, downward.
          x-switch: true
          x-usual: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/BeamWeight'
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: 'The design code: EN 1993-1-1:2005 or AISC 360-22.'
          type: string
          enum:
          - en1993
          - aisc360
        gamma_m0:
          description: The partial factor γM0 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        lateral_torsional_case:
          description: 'Of en1993: 6.3.2.3, which is the default for an I, or 6.3.2.2.'
          type: string
          enum:
          - rolled
          - general
        modify:
          default: true
          description: 'Of en1993: use the factor f of 6.3.2.3(2), with kc = 1/√C1.'
          type: boolean
        amplify:
          default: true
          description: 'Of aisc360: apply B1. Give false where the moments are of second order.'
          type: boolean
        critical_moment:
          description: 'Of en1993: Mcr, in place of the exact one.'
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length
      required:
      - material
      - method
      additionalProperties: false
    ForceCheck:
      description: A force against its resistance.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        force:
          type: number
          description: The largest.
          x-dimension: force
        resistance:
          type: number
          description: The design resistance; under aisc360, the available strength.
          x-dimension: force
      required:
      - clause
      - force
      - resistance
      - utilization
    MomentCheck:
      description: A moment against its resistance.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        moment:
          type: number
          description: Its magnitude, with B1 where there is one.
          x-dimension: force*length
        resistance:
          type: number
          description: The design resistance; under aisc360, the available strength.
          x-dimension: force*length
        B1:
          type: number
          description: The amplifier of aisc360, appendix 8.
          x-dimension: number
      required:
      - clause
      - moment
      - resistance
      - utilization
    BucklingCheck:
      description: The largest compression against a buckling resistance.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        force:
          type: number
          description: The largest.
          x-dimension: force
        resistance:
          type: number
          description: The design resistance; under aisc360, the available strength.
          x-dimension: force
        critical_load:
          type: number
          description: The elastic one.
          x-dimension: force
        effective_area:
          type: number
          description: The area left by local buckling in pure compression.
          x-dimension: area
        relative_slenderness:
          type: number
          description: λ̄ of en1993.
          x-dimension: number
        reduction_factor:
          type: number
          description: χ of en1993.
          x-dimension: number
        curve:
          type: string
          description: The buckling curve of en1993.
          enum:
          - a0
          - a
          - b
          - c
          - d
      required:
      - clause
      - critical_load
      - effective_area
      - force
      - resistance
      - utilization
    LateralTorsionalCheck:
      description: Under aisc360, of the unbraced length that governs.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        moment:
          type: number
          description: Its magnitude, with B1 where there is one.
          x-dimension: force*length
        resistance:
          type: number
          description: The design resistance; under aisc360, the available strength.
          x-dimension: force*length
        B1:
          type: number
          description: The amplifier of aisc360, appendix 8.
          x-dimension: number
        critical_moment:
          type: number
          description: Under My and its loads alone; under aisc360, where it gives Lb.
          x-dimension: force*length
        relative_slenderness:
          type: number
          description: λ̄LT of en1993.
          x-dimension: number
        reduction_factor:
          type: number
          description: χLT of en1993, with the factor f.
          x-dimension: number
        curve:
          type: string
          description: The buckling curve of en1993.
          enum:
          - a0
          - a
          - b
          - c
          - d
        f:
          type: number
          description: The factor of 6.3.2.3(2), where it is used.
          x-dimension: number
        C1:
          type: number
          description: The exact factor of the moment diagram, which gives f.
          x-dimension: number
        Cb:
          type: number
          description: Of aisc360, equation F1-1.
          x-dimension: number
        Lb:
          type: number
          description: The unbraced length of aisc360, or the one that has the exact critical moment.
          x-dimension: length
        Lp:
          type: number
          description: Up to this length it yields, under aisc360.
          x-dimension: length
        Lr:
          type: number
          description: From this length on it buckles elastically, under aisc360.
          x-dimension: length
      required:
      - clause
      - moment
      - resistance
      - utilization
    SectionCheck:
      description: N, M and V together, where they use most of the cross-section.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        at:
          type: number
          description: That place, from the member's start.
          x-dimension: length
      required:
      - at
      - clause
      - utilization
    InteractionCheck:
      description: Equation 6.61 or 6.62 of en1993.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
        ky:
          type: number
          description: 'The factor on My: kyy or kzy.'
          x-dimension: number
        kz:
          type: number
          description: 'The factor on Mz: kyz or kzz.'
          x-dimension: number
        Cmy:
          type: number
          description: Of table B.3.
          x-dimension: number
        Cmz:
          type: number
          description: Of table B.3.
          x-dimension: number
        CmLT:
          type: number
          description: Of table B.3.
          x-dimension: number
      required:
      - CmLT
      - Cmy
      - Cmz
      - clause
      - ky
      - kz
      - utilization
    CheckResult:
      description: One check of a member.
      type: object
      properties:
        clause:
          type: string
          description: The clause or equation of the code.
        utilization:
          type: number
          description: It passes up to 1.
          x-dimension: number
        without_partial_restraints:
          type: boolean
          description: Present where the member resists more with its partial restraints left out, and these figures are for
            that.
      required:
      - clause
      - utilization
    Checks:
      description: Those that apply to the member under its forces.
      type: object
      properties:
        tension:
          description: Yielding of the gross section.
          $ref: '#/components/schemas/ForceCheck'
        shear:
          description: In the direction that is used more.
          $ref: '#/components/schemas/ForceCheck'
        bending_y:
          description: The cross-section, with local buckling.
          $ref: '#/components/schemas/MomentCheck'
        bending_z:
          description: The cross-section, with local buckling.
          $ref: '#/components/schemas/MomentCheck'
        buckling_y:
          description: Flexural; of an angle, about its major axis.
          $ref: '#/components/schemas/BucklingCheck'
        buckling_z:
          description: Flexural; of an angle, about its minor axis.
          $ref: '#/components/schemas/BucklingCheck'
        torsional_buckling:
          description: By the lowest mode that has twist in it.
          $ref: '#/components/schemas/BucklingCheck'
        lateral_torsional:
          description: Lateral-torsional buckling.
          $ref: '#/components/schemas/LateralTorsionalCheck'
        section:
          description: Of en1993.
          $ref: '#/components/schemas/SectionCheck'
        interaction_y:
          description: 'Of en1993: equation 6.61.'
          $ref: '#/components/schemas/InteractionCheck'
        interaction_z:
          description: 'Of en1993: equation 6.62.'
          $ref: '#/components/schemas/InteractionCheck'
        interaction:
          description: 'Of aisc360: H1.'
          $ref: '#/components/schemas/CheckResult'
    BeamCheckAnswer:
      description: The check of a beam to a steel code.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        standard:
          type: string
          description: The design code and its edition.
        not_checked:
          type: array
          description: What the code requires, and the request cannot show.
          items:
            type: string
            description: A check.
        utilization:
          type: number
          description: The largest of its checks.
          x-dimension: number
        passes:
          type: boolean
          description: Whether every check holds.
        governing:
          type:
          - string
          - 'null'
          description: The check that has the largest; null where nothing acts.
          enum:
          - tension
          - shear
          - bending_y
          - bending_z
          - buckling_y
          - buckling_z
          - torsional_buckling
          - lateral_torsional
          - section
          - interaction_y
          - interaction_z
          - interaction
          - null
        section_class:
          type:
          - integer
          - 'null'
          description: Of en1993, under N and M together. Null under aisc360, and in tension alone.
          x-dimension: number
        compactness:
          type: string
          description: Of aisc360, in bending.
          enum:
          - compact
          - noncompact
          - slender
        checks:
          description: Each by its name.
          $ref: '#/components/schemas/Checks'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        section:
          description: The section.
          $ref: '#/components/schemas/SectionProperties'
        yield_strength:
          type: number
          description: The one that the code took.
          x-dimension: force/length^2
      required:
      - checks
      - governing
      - not_checked
      - passes
      - section
      - section_class
      - standard
      - units
      - utilization
      - warnings
      - yield_strength
    BeamSizeRequest:
      description: A beam or beam-column whose section is sought.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        length:
          description: Its length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        section:
          description: A family of the catalogue.
          $ref: '#/components/schemas/OpenSection'
        material:
          description: The material.
          $ref: '#/components/schemas/Material'
        ends:
          default: pinned-pinned
          description: The start and the end. Pinned is a fork, which holds vertical, lateral and twist; fixed holds all six.
          type: string
          enum:
          - pinned-pinned
          - pinned-fixed
          - pinned-free
          - fixed-pinned
          - fixed-fixed
          - fixed-free
          - free-pinned
          - free-fixed
          - free-free
          x-usual: true
        points:
          type: array
          description: Further supports, braces and springs.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: Further supports, braces and springs.
            $ref: '#/components/schemas/BeamPoint'
        bedding:
          type: array
          description: Continuous restraints.
          minItems: 0
          maxItems: 10
          items:
            description: Continuous restraints.
            $ref: '#/components/schemas/BeamBedding'
        loads:
          type: array
          description: The loads.
          minItems: 0
          maxItems: 500
          x-usual: true
          items:
            description: The loads.
            $ref: '#/components/schemas/BeamLoad'
        self_weight:
          description: Load the beam with its own weight, downward.
          x-switch: true
          x-usual: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/BeamWeight'
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: 'The design code: EN 1993-1-1:2005 or AISC 360-22.'
          type: string
          enum:
          - en1993
          - aisc360
        gamma_m0:
          description: The partial factor γM0 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        lateral_torsional_case:
          description: 'Of en1993: 6.3.2.3, which is the default for an I, or 6.3.2.2.'
          type: string
          enum:
          - rolled
          - general
        modify:
          default: true
          description: 'Of en1993: use the factor f of 6.3.2.3(2), with kc = 1/√C1.'
          type: boolean
        amplify:
          default: true
          description: 'Of aisc360: apply B1. Give false where the moments are of second order.'
          type: boolean
      required:
      - length
      - material
      - method
      - section
      additionalProperties: false
    BeamSizeAnswer:
      description: The lightest section that passes.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        chosen:
          type: string
          description: Its name.
        check:
          description: The answer of beam/check for it.
          $ref: '#/components/schemas/BeamCheckAnswer'
      required:
      - check
      - chosen
      - units
      - warnings
    PropertiesRequest:
      description: A cross-section whose properties are sought.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        section:
          description: The cross-section.
          $ref: '#/components/schemas/Section'
      required:
      - section
      additionalProperties: false
    SectionPlace:
      description: A point of a section.
      type: object
      properties:
        y:
          type: number
          description: To the right.
          x-dimension: length
        z:
          type: number
          description: Upward.
          x-dimension: length
      required:
      - y
      - z
    PropertiesAnswer:
      description: A section's properties in bending and torsion. What a custom section does not give is null.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        shape:
          type: string
          description: The shape; for a catalogue section, the one it has.
        name:
          type: string
          description: Its name in the catalogue.
        family:
          type: string
          description: Its family in the catalogue.
        diameter:
          type: number
          description: The outer diameter.
          x-dimension: length
        side:
          type: number
          description: The side of a square.
          x-dimension: length
        width:
          type: number
          description: The size along y.
          x-dimension: length
        height:
          type: number
          description: The size along z.
          x-dimension: length
        thickness:
          type: number
          description: The wall.
          x-dimension: length
        web_thickness:
          type: number
          description: The web.
          x-dimension: length
        flange_thickness:
          type: number
          description: The flanges.
          x-dimension: length
        bottom_width:
          type: number
          description: The width of the bottom flange, where the two differ.
          x-dimension: length
        bottom_flange_thickness:
          type: number
          description: Its thickness.
          x-dimension: length
        root_radius:
          type: number
          description: The fillets.
          x-dimension: length
        toe_radius:
          type: number
          description: The inner edges of legs or flanges.
          x-dimension: length
        outer_radius:
          type: number
          description: The outer corners of a hollow section.
          x-dimension: length
        inner_radius:
          type: number
          description: The inner corners of a hollow section.
          x-dimension: length
        area:
          type: number
          description: The area.
          x-dimension: area
        Iy:
          type: number
          description: The second moment of area about y.
          x-dimension: length^4
        Iz:
          type: number
          description: The second moment of area about z.
          x-dimension: length^4
        I_min:
          type: number
          description: The least second moment of area, about the minor principal axis.
          x-dimension: length^4
        I_max:
          type: number
          description: The greatest second moment of area, about the major principal axis.
          x-dimension: length^4
        Iyz:
          type: number
          description: The product of inertia ∫y·z dA.
          x-dimension: length^4
        iy:
          type: number
          description: The radius of gyration about y.
          x-dimension: length
        iz:
          type: number
          description: The radius of gyration about z.
          x-dimension: length
        principal_angle:
          type: number
          description: From y toward z, to the major principal axis.
          x-dimension: angle
        centroid:
          description: From the lower left corner; for plates, in their points' coordinates.
          anyOf:
          - $ref: '#/components/schemas/SectionPlace'
          - type: 'null'
        Wel_y:
          type:
          - number
          - 'null'
          description: Iy over the distance of the farthest fibre.
          x-dimension: length^3
        Wel_z:
          type:
          - number
          - 'null'
          description: Iz over the distance of the farthest fibre.
          x-dimension: length^3
        Wpl_y:
          type:
          - number
          - 'null'
          description: The plastic modulus, about the line parallel to y that halves the area.
          x-dimension: length^3
        Wpl_z:
          type:
          - number
          - 'null'
          description: The plastic modulus, about the line parallel to z that halves the area.
          x-dimension: length^3
        J:
          type:
          - number
          - 'null'
          description: Saint-Venant's torsion constant.
          x-dimension: length^4
        Iw:
          type: number
          description: The warping constant, about the shear centre.
          x-dimension: length^6
        shear_centre:
          description: From the centroid.
          $ref: '#/components/schemas/SectionPlace'
        zj:
          type: number
          description: 'zs − ∫z(y² + z²)dA / 2Iy: positive where the larger flange is on top.'
          x-dimension: length
        yj:
          type: number
          description: ys − ∫y(y² + z²)dA / 2Iz.
          x-dimension: length
      required:
      - I_max
      - I_min
      - Iw
      - Iy
      - Iyz
      - Iz
      - J
      - Wel_y
      - Wel_z
      - Wpl_y
      - Wpl_z
      - area
      - centroid
      - iy
      - iz
      - principal_angle
      - shape
      - shear_centre
      - units
      - warnings
      - yj
      - zj
    CompareRequest:
      description: Shapes to compare at equal area.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        area:
          description: The area of each.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: area
        sections:
          type: array
          description: The shapes. Of a family, the section nearest in area.
          minItems: 1
          maxItems: 12
          items:
            description: The shapes. Of a family, the section nearest in area.
            $ref: '#/components/schemas/OpenSection'
      required:
      - area
      - sections
      additionalProperties: false
    ComparedSection:
      description: One of the compared sections.
      type: object
      properties:
        shape:
          type: string
          description: The shape; for a catalogue section, the one it has.
        name:
          type: string
          description: Its name in the catalogue.
        family:
          type: string
          description: Its family in the catalogue.
        diameter:
          type: number
          description: The outer diameter.
          x-dimension: length
        side:
          type: number
          description: The side of a square.
          x-dimension: length
        width:
          type: number
          description: The size along y.
          x-dimension: length
        height:
          type: number
          description: The size along z.
          x-dimension: length
        thickness:
          type: number
          description: The wall.
          x-dimension: length
        web_thickness:
          type: number
          description: The web.
          x-dimension: length
        flange_thickness:
          type: number
          description: The flanges.
          x-dimension: length
        bottom_width:
          type: number
          description: The width of the bottom flange, where the two differ.
          x-dimension: length
        bottom_flange_thickness:
          type: number
          description: Its thickness.
          x-dimension: length
        root_radius:
          type: number
          description: The fillets.
          x-dimension: length
        toe_radius:
          type: number
          description: The inner edges of legs or flanges.
          x-dimension: length
        outer_radius:
          type: number
          description: The outer corners of a hollow section.
          x-dimension: length
        inner_radius:
          type: number
          description: The inner corners of a hollow section.
          x-dimension: length
        area:
          type: number
          description: The area.
          x-dimension: area
        Iy:
          type: number
          description: The second moment of area about y.
          x-dimension: length^4
        Iz:
          type: number
          description: The second moment of area about z.
          x-dimension: length^4
        I_min:
          type: number
          description: The least second moment of area, about the minor principal axis.
          x-dimension: length^4
        I_max:
          type: number
          description: The greatest, where y and z are not principal axes.
          x-dimension: length^4
        Iyz:
          type: number
          description: The product of inertia ∫y·z dA, where it is not 0.
          x-dimension: length^4
        iy:
          type: number
          description: The radius of gyration about y.
          x-dimension: length
        iz:
          type: number
          description: The radius of gyration about z.
          x-dimension: length
        ratio:
          type: number
          description: Its Euler load over that of the first.
          x-dimension: number
      required:
      - I_min
      - Iy
      - Iz
      - area
      - iy
      - iz
      - ratio
      - shape
    CompareAnswer:
      description: Sections of equal area.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        sections:
          type: array
          description: In the order given.
          items:
            $ref: '#/components/schemas/ComparedSection'
      required:
      - sections
      - units
      - warnings
    ThermalRequest:
      description: A member that is held at both ends along its axis, and heated.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        ends:
          description: How the ends are held, in either order. Give this or k.
          type: string
          enum:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          - euler-1
          - euler-2
          - euler-3
          - euler-4
          - free-fixed
          - pinned-fixed
          - guided-fixed
          - guided-pinned
          x-names:
          - fixed-free
          - pinned-pinned
          - fixed-pinned
          - fixed-fixed
          - fixed-guided
          - pinned-guided
          x-usual: true
        k:
          description: The effective length factor. Give this or ends.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        length:
          description: The member's length.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        axes:
          description: For a member that is held differently about its two axes.
          $ref: '#/components/schemas/Axes'
        material:
          description: The material.
          x-usual-fields:
          - thermal_expansion
          $ref: '#/components/schemas/Material'
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: The buckling formula or design code. By default Rankine's or Tetmajer's where the material has its
            constants, else Johnson's if it can yield, else Euler's.
          type: string
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
          x-usual: true
        required_safety:
          description: The factor by which the critical rise must exceed the given one.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
          x-usual: true
        section:
          description: The cross-section.
          $ref: '#/components/schemas/Section'
        axial_spring:
          description: The stiffness of the abutments together; rigid unless given.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        gap:
          default: 0.0
          description: How far the bar expands before it bears.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        initial_temperature:
          description: The temperature at which the bar is free of stress.
          anyOf:
          - type: number
            exclusiveMinimum: -273.15
          - type: string
            maxLength: 100
          x-dimension: temperature
        temperature_change:
          description: A rise to check, or a fall if it is negative.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature difference
          x-usual: true
      required:
      - length
      - material
      - section
      additionalProperties: false
    ThermalAnswer:
      description: How much heat the bar can take.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        critical_temperature_change:
          type: number
          description: The rise at which it buckles, or at which it reaches a code's resistance.
          x-dimension: temperature difference
        critical_temperature:
          type:
          - number
          - 'null'
          description: The initial temperature plus that rise.
          x-dimension: temperature
        critical_load:
          type:
          - number
          - 'null'
          description: The force at which it buckles, or a code's resistance; null with no E.
          x-dimension: force
        critical_stress:
          type:
          - number
          - 'null'
          description: That force over the area; null with no E.
          x-dimension: force/length^2
        slenderness:
          type: number
          description: The slenderness about the governing axis.
          x-dimension: number
        governing_axis:
          type: string
          description: The axis with the lowest critical load, or twist under a design code.
          enum:
          - y
          - z
          - u
          - v
          - torsion
        method:
          type: string
          description: The method that was used.
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
        regime:
          type: string
          description: Which formula gives the stress.
          enum:
          - elastic
          - inelastic
          - yield
        thermal_force:
          type:
          - number
          - 'null'
          description: The compression in the straight bar under temperature_change.
          x-dimension: force
        safety_factor:
          type:
          - number
          - 'null'
          description: The critical rise over temperature_change, if that is a rise.
          x-dimension: number
        allowable_temperature_change:
          type: number
          description: 'With required_safety or a design code: the critical rise over that safety.'
          x-dimension: temperature difference
        utilization:
          type:
          - number
          - 'null'
          description: The given rise over the allowable one.
          x-dimension: number
        passes:
          type:
          - boolean
          - 'null'
          description: Whether it takes temperature_change with that safety, against twisting and yielding too.
        standard:
          type: string
          description: The design code and its edition.
        clause:
          type: string
          description: The clauses that were applied.
        not_checked:
          type: array
          description: What the code requires beyond this answer.
          items:
            type: string
            description: A check.
      required:
      - critical_load
      - critical_stress
      - critical_temperature
      - critical_temperature_change
      - governing_axis
      - method
      - regime
      - safety_factor
      - slenderness
      - thermal_force
      - units
      - warnings
    SnapThroughRequest:
      description: Two bars, hinged at the apex and loaded there. Any two of bar_length, initial_angle, span and rise give
        them.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        span:
          description: The distance between the two feet.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        rise:
          description: The height of the apex above the feet.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        bar_length:
          description: The length of each bar.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
          x-usual: true
        initial_angle:
          description: The bars' angle to the horizontal.
          anyOf:
          - type: number
            exclusiveMinimum: 0
            maximum: 1.5706217938696971
          - type: string
            maxLength: 100
          x-dimension: angle
          x-usual: true
        spring_stiffness:
          description: 'For rigid bars: the spring at the sliding foot.'
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        EA:
          description: For elastic bars between fixed feet, in place of section and material.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        EI:
          description: To see whether a bar buckles first.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
          x-usual: true
        section:
          description: 'With `material`: elastic bars between fixed feet, which buckle about their weaker axis.'
          x-usual: true
          $ref: '#/components/schemas/Section'
        material:
          description: With `section`, in place of the stiffnesses.
          x-usual: true
          $ref: '#/components/schemas/Material'
        load:
          description: A load, positive downward, whose equilibria are wanted.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        apex_guided:
          default: false
          description: 'For elastic bars: a guide keeps the apex on its vertical axis, so it cannot sway.'
          type: boolean
        samples:
          default: 101
          description: The number of points on the curve.
          type: integer
          minimum: 2
          maximum: 2001
      additionalProperties: false
    LoadedPosition:
      description: A position, and the load that holds the bars in it.
      type: object
      properties:
        rotation:
          type: number
          description: The initial angle less the present one.
          x-dimension: angle
        deflection:
          type: number
          description: The drop of the apex.
          x-dimension: length
        load:
          type: number
          description: The load.
          x-dimension: force
      required:
      - deflection
      - load
      - rotation
    Position:
      description: A position of the bars.
      type: object
      properties:
        rotation:
          type: number
          description: The initial angle less the present one.
          x-dimension: angle
        deflection:
          type: number
          description: The drop of the apex.
          x-dimension: length
      required:
      - deflection
      - rotation
    Equilibrium:
      description: A position in which the bars carry the given load.
      type: object
      properties:
        rotation:
          type: number
          description: The initial angle less the present one.
          x-dimension: angle
        deflection:
          type: number
          description: The drop of the apex.
          x-dimension: length
        stability:
          type: string
          description: Under a load that stays constant.
          enum:
          - stable
          - neutral
          - unstable
      required:
      - deflection
      - rotation
      - stability
    SnapCurve:
      description: The equilibrium path.
      type: object
      properties:
        rotation:
          type: array
          description: The initial angle less the present one.
          x-dimension: angle
          items:
            type: number
            description: The initial angle less the present one.
            x-dimension: angle
        deflection:
          type: array
          description: The drop of the apex.
          x-dimension: length
          items:
            type: number
            description: The drop of the apex.
            x-dimension: length
        load:
          type: array
          description: The load.
          x-dimension: force
          items:
            type: number
            description: The load.
            x-dimension: force
        stability:
          type: array
          description: Of each point.
          items:
            type: string
            description: Of one point.
            enum:
            - stable
            - neutral
            - unstable
      required:
      - deflection
      - load
      - rotation
      - stability
    SnapThroughAnswer:
      description: When the bars snap through, and where to.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        limit_points:
          type: array
          description: The load's maximum, then its minimum.
          items:
            $ref: '#/components/schemas/LoadedPosition'
        snap_to:
          description: Where the bars carry the first limit load again.
          $ref: '#/components/schemas/Position'
        governing:
          type: string
          description: What happens first.
          enum:
          - snap_through
          - bar_buckling
          - sway
        critical_load:
          type: number
          description: The load at which that happens.
          x-dimension: force
        bar_force:
          type: number
          description: The compression in each bar at that load.
          x-dimension: force
        bar_stress:
          type: number
          description: That compression over the area, where there is a section.
          x-dimension: force/length^2
        bar_buckling:
          description: Where a bar reaches its Euler load, if it ever does.
          anyOf:
          - $ref: '#/components/schemas/LoadedPosition'
          - type: 'null'
        sway:
          description: Where the apex of steep elastic bars starts to move sideways, if ever.
          anyOf:
          - $ref: '#/components/schemas/LoadedPosition'
          - type: 'null'
        equilibria:
          type: array
          description: Under `load`, by rising rotation; empty without one.
          items:
            $ref: '#/components/schemas/Equilibrium'
        curve:
          description: The equilibrium path.
          $ref: '#/components/schemas/SnapCurve'
      required:
      - bar_buckling
      - bar_force
      - critical_load
      - curve
      - equilibria
      - governing
      - limit_points
      - snap_to
      - sway
      - units
      - warnings
    NodeSprings:
      description: Springs between a node and the ground.
      type: object
      properties:
        x:
          description: Along x.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        y:
          description: Along y.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        rotation:
          description: Against rotation.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
      additionalProperties: false
    Bracing:
      description: What restrains a node out of the frame's plane, for frame/design.
      type: object
      properties:
        restrain:
          type: array
          description: What is restrained there. Lateral and twist make a fork; an empty list means that nothing restrains
            it.
          minItems: 0
          maxItems: 4
          x-may-be-empty: true
          items:
            description: A freedom.
            type: string
            enum:
            - lateral
            - twist
            - lateral_slope
            - warping
        height:
          description: 'The height of its lateral restraint: a length above the shear centre, or ''top'', ''bottom'', ''centroid''
            or ''shear-centre'', the default. In a plane frame also ''upper'', ''lower'', ''left'' or ''right'': the flange
            on that side in the drawing.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
      required:
      - restrain
      additionalProperties: false
    Node:
      description: A joint or support.
      type: object
      properties:
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        x:
          description: To the right.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        y:
          description: Upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        restrain:
          type: array
          description: The directions in which it is held.
          minItems: 0
          maxItems: 3
          x-usual: true
          items:
            description: A direction.
            type: string
            enum:
            - x
            - y
            - rotation
        springs:
          description: Springs to the ground.
          $ref: '#/components/schemas/NodeSprings'
        support_angle:
          description: Turns the x and y of its restraints and springs anticlockwise. Results stay global.
          anyOf:
          - type: number
            minimum: -6.283185307179586
            maximum: 6.283185307179586
          - type: string
            maxLength: 100
          x-dimension: angle
        bracing:
          description: 'For frame/design: what restrains this node out of the plane.'
          x-only-for: frame/design
          $ref: '#/components/schemas/Bracing'
      required:
      - id
      - x
      - y
      additionalProperties: false
    HingeSprings:
      description: Rotational springs between a member's ends and their nodes.
      type: object
      properties:
        start:
          description: At the start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        end:
          description: At the end.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
      additionalProperties: false
    FrameMember:
      description: A straight member between two nodes.
      type: object
      properties:
        EI:
          description: The bending stiffness; of a taper, at the start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
          x-usual: true
        rigid:
          default: false
          description: A bar that neither bends nor stretches.
          type: boolean
        section:
          description: With `material`, in place of the stiffnesses.
          $ref: '#/components/schemas/Section'
        material:
          description: With `section`, in place of the stiffnesses.
          $ref: '#/components/schemas/Material'
        axis:
          description: The axis about which the section bends; y unless given.
          type: string
          enum:
          - y
          - z
        foundation:
          description: 'An elastic foundation: force per length per deflection.'
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        shear_stiffness:
          description: G times the shear area, by Engesser's theory.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        EI_end:
          description: The bending stiffness at the end of a taper.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
        taper_exponent:
          description: EI to the power 1/this is linear; 1 unless given.
          anyOf:
          - type: number
            minimum: 0.1
            maximum: 100
          - type: string
            maxLength: 100
          x-dimension: number
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        start:
          description: The id of its first node.
          type: string
          minLength: 1
          maxLength: 128
        end:
          description: The id of its second node.
          type: string
          minLength: 1
          maxLength: 128
        EA:
          description: The axial stiffness. Without it or a section, the member is inextensible. Alone, it makes a hinged
            bar that does not bend.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        hinges:
          type: array
          description: The ends that carry no moment.
          minItems: 0
          maxItems: 2
          x-usual: true
          items:
            description: An end.
            type: string
            enum:
            - start
            - end
        hinge_springs:
          description: Ends that are joined through a rotational spring.
          $ref: '#/components/schemas/HingeSprings'
        bow:
          description: 'An initial half sine wave: its height to the left, looking from start to end.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        thermal_expansion:
          description: For a temperature load on a member that has no material.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: 1/temperature
        tension_only:
          default: false
          description: 'A tie: hinged, straight, and slack in place of compressed. It needs EA or a section.'
          type: boolean
      required:
      - end
      - id
      - start
      additionalProperties: false
    NodeLoad:
      description: A load on a node, which keeps its direction, or a settlement of its support.
      type: object
      properties:
        node:
          description: The node's id.
          type: string
          minLength: 1
          maxLength: 128
        fx:
          default: 0.0
          description: To the right.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        fy:
          default: 0.0
          description: Upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        moment:
          default: 0.0
          description: Anticlockwise.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        ux:
          default: 0.0
          description: A settlement along the support's x, which must be held.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        uy:
          default: 0.0
          description: A settlement along the support's y, which must be held.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        rotation:
          default: 0.0
          description: A turn of the support, which must hold the rotation.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: angle
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
      required:
      - node
      additionalProperties: false
    MemberLoad:
      description: A line load, a point load or heat on a member. Forces keep their direction.
      type: object
      properties:
        member:
          description: The member's id.
          type: string
          minLength: 1
          maxLength: 128
        qx:
          default: 0.0
          description: To the right, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qy:
          default: 0.0
          description: Upward, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qx_end:
          description: Where the load ends; qx unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        qy_end:
          description: Where the load ends; qy unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        from:
          description: Where the load begins, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        to:
          description: Where the load ends, from the member's start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        at:
          description: The place of a point load, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        fx:
          default: 0.0
          description: A point load to the right.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        fy:
          default: 0.0
          description: A point load upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        moment:
          default: 0.0
          description: A moment at that point, anticlockwise.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        axes:
          default: global
          description: Local x runs along the member, and y to its left. A projected qy is per length in plan, qx per height.
          type: string
          enum:
          - global
          - local
          - projected
        temperature_change:
          default: 0.0
          description: The same through the whole section.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature difference
        temperature_gradient:
          default: 0.0
          description: 'Across the member: warmer to its left, looking from start to end.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature/length
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
      required:
      - member
      additionalProperties: false
    SelfWeight:
      description: The weight of the members that have a section, from their material's density.
      type: object
      properties:
        factor:
          description: A factor on the weight, such as a partial factor; 1 unless given.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
      additionalProperties: false
    Combination:
      description: Load cases that act together.
      type: object
      properties:
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        factors:
          type: object
          description: The factor on each case. A case that is not named does not act.
          minProperties: 1
          maxProperties: 50
          x-dimension: number
          additionalProperties:
            description: The factor on this case.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
            x-dimension: number
      required:
      - factors
      - id
      additionalProperties: false
    FrameBucklingRequest:
      description: A plane frame whose buckling loads are sought.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/FrameMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/MemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        required_safety:
          description: The safety to reach on all loads, constant ones too. It adds a verdict.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
          x-usual: true
        method:
          description: Check each compressed member that has a section and a material, in the plane of buckling.
          type: string
          enum:
          - euler
          - tetmajer
          - johnson
          - rankine
          - en1993
          - aisc360
          x-usual: true
        modes:
          default: 1
          description: How many modes to find.
          type: integer
          minimum: 1
          maximum: 50
          x-usual: true
      required:
      - members
      - nodes
      additionalProperties: false
    ModeNode:
      description: How a node moves in a mode whose largest translation is +1.
      type: object
      properties:
        ux:
          type: number
          description: To the right.
          x-dimension: number
        uy:
          type: number
          description: Upward.
          x-dimension: number
        rotation:
          type:
          - number
          - 'null'
          description: Anticlockwise; null where every member is hinged to the node.
          x-dimension: 1/length
      required:
      - rotation
      - ux
      - uy
    ModeStations:
      description: A mode along a member.
      type: object
      properties:
        s:
          type: array
          description: The distance from its start.
          x-dimension: length
          items:
            type: number
            description: The distance from its start.
            x-dimension: length
        ux:
          type: array
          description: To the right.
          x-dimension: number
          items:
            type: number
            description: To the right.
            x-dimension: number
        uy:
          type: array
          description: Upward.
          x-dimension: number
          items:
            type: number
            description: Upward.
            x-dimension: number
      required:
      - s
      - ux
      - uy
    ModeMember:
      description: A member in a mode.
      type: object
      properties:
        stations:
          description: The mode along it.
          $ref: '#/components/schemas/ModeStations'
      required:
      - stations
    FrameMode:
      description: A buckling mode, scaled so that its largest translation in x or y is +1.
      type: object
      properties:
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        nodes:
          type: object
          description: Each node's motion.
          additionalProperties:
            $ref: '#/components/schemas/ModeNode'
        members:
          type: object
          description: Each member's shape.
          additionalProperties:
            $ref: '#/components/schemas/ModeMember'
      required:
      - load_factor
      - members
      - nodes
    BucklingMember:
      description: A member's share in buckling.
      type: object
      properties:
        axial_force:
          type: number
          description: Under the loads as given, positive in tension. Where it varies, its most compressive.
          x-dimension: force
        critical_axial_force:
          type:
          - number
          - 'null'
          description: The same at the critical factor.
          x-dimension: force
        effective_length_factor:
          type:
          - number
          - 'null'
          description: Of a compressed elastic member, with EI at its start.
          x-dimension: number
        check:
          description: 'With `required_safety` or `method`: its check in the frame''s plane.'
          $ref: '#/components/schemas/MemberResult'
      required:
      - axial_force
      - critical_axial_force
      - effective_length_factor
    FrameBucklingResult:
      description: The buckling loads and modes under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        stability:
          type: string
          description: Under the loads as given.
          enum:
          - stable
          - neutral
          - unstable
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        formula:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the critical load, or a frame''s factor, in Python''s notation; null with no closed
            form.'
        equation:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.'
        utilization:
          type:
          - number
          - 'null'
          description: 'With `required_safety`: the largest of the whole and of its members. With only `method`: of the members.'
          x-dimension: number
        passes:
          type:
          - boolean
          - 'null'
          description: 'With `required_safety`: whether the utilization is at most 1. Null in place of true where a check
            is missing.'
        assumptions:
          type: array
          description: What the verdict takes for granted.
          items:
            type: string
            description: A sentence.
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/FrameMode'
        members:
          type: object
          description: Each member's axial force and effective length.
          additionalProperties:
            $ref: '#/components/schemas/BucklingMember'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that the modes leave out.'
          items:
            type: string
            description: Its id.
      required:
      - critical_load_factor
      - error_estimate
      - members
      - modes
      - stability
      - units
      - warnings
    FrameBucklingAnswer:
      description: The buckling loads and modes of a frame.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        stability:
          type: string
          description: Under the loads as given.
          enum:
          - stable
          - neutral
          - unstable
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        formula:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the critical load, or a frame''s factor, in Python''s notation; null with no closed
            form.'
        equation:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.'
        utilization:
          type:
          - number
          - 'null'
          description: 'With `required_safety`: the largest of the whole and of its members. With only `method`: of the members.'
          x-dimension: number
        passes:
          type:
          - boolean
          - 'null'
          description: 'With `required_safety`: whether the utilization is at most 1. Null in place of true where a check
            is missing.'
        assumptions:
          type: array
          description: What the verdict takes for granted.
          items:
            type: string
            description: A sentence.
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/FrameMode'
        members:
          type: object
          description: Each member's axial force and effective length.
          additionalProperties:
            $ref: '#/components/schemas/BucklingMember'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that the modes leave out.'
          items:
            type: string
            description: Its id.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        critical_load:
          type:
          - number
          - 'null'
          description: 'Where all scaled loads are multiples of one symbol: its value at buckling, in its own dimension.'
          x-dimension: force
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/FrameBucklingResult'
      required:
      - critical_load_factor
      - error_estimate
      - members
      - modes
      - stability
      - units
      - warnings
    FirstOrderRequest:
      description: A plane frame to analyse by first-order theory.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/FrameMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/MemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
      required:
      - members
      - nodes
      additionalProperties: false
    MemberEnvelope:
      description: A member's extremes over all combinations.
      type: object
      properties:
        max_moment:
          type: number
          description: The largest magnitude.
          x-dimension: force*length
        min_axial_force:
          type: number
          description: The most compressive.
          x-dimension: force
        max_axial_force:
          type: number
          description: The most tensile.
          x-dimension: force
      required:
      - max_axial_force
      - max_moment
      - min_axial_force
    ReactionEnvelope:
      description: A support's extremes over all combinations, with their signs.
      type: object
      properties:
        min_fx:
          type: number
          description: To the right.
          x-dimension: force
        max_fx:
          type: number
          description: To the right.
          x-dimension: force
        min_fy:
          type: number
          description: Upward.
          x-dimension: force
        max_fy:
          type: number
          description: Upward.
          x-dimension: force
        min_moment:
          type: number
          description: Anticlockwise.
          x-dimension: force*length
        max_moment:
          type: number
          description: Anticlockwise.
          x-dimension: force*length
      required:
      - max_fx
      - max_fy
      - max_moment
      - min_fx
      - min_fy
      - min_moment
    Envelope:
      description: The extremes over all combinations. They need not occur together.
      type: object
      properties:
        members:
          type: object
          description: Each member's.
          additionalProperties:
            $ref: '#/components/schemas/MemberEnvelope'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/ReactionEnvelope'
      required:
      - members
      - reactions
    NodeMotion:
      description: How a node moves.
      type: object
      properties:
        ux:
          type: number
          description: To the right.
          x-dimension: length
        uy:
          type: number
          description: Upward.
          x-dimension: length
        rotation:
          type:
          - number
          - 'null'
          description: Anticlockwise; null where every member is hinged to the node.
          x-dimension: angle
      required:
      - rotation
      - ux
      - uy
    Reaction:
      description: What supports and springs exert on the frame.
      type: object
      properties:
        fx:
          type: number
          description: To the right.
          x-dimension: force
        fy:
          type: number
          description: Upward.
          x-dimension: force
        moment:
          type: number
          description: Anticlockwise.
          x-dimension: force*length
      required:
      - fx
      - fy
      - moment
    Stations:
      description: Values along a member.
      type: object
      properties:
        s:
          type: array
          description: The distance from its start.
          x-dimension: length
          items:
            type: number
            description: The distance from its start.
            x-dimension: length
        N:
          type: array
          description: The axial force, positive in tension.
          x-dimension: force
          items:
            type: number
            description: The axial force, positive in tension.
            x-dimension: force
        V:
          type: array
          description: The shear force dM/ds, normal to the deflected axis.
          x-dimension: force
          items:
            type: number
            description: The shear force dM/ds, normal to the deflected axis.
            x-dimension: force
        M:
          type: array
          description: The moment, positive where it stretches the right-hand side, looking from start to end.
          x-dimension: force*length
          items:
            type: number
            description: The moment, positive where it stretches the right-hand side, looking from start to end.
            x-dimension: force*length
        ux:
          type: array
          description: The displacement to the right.
          x-dimension: length
          items:
            type: number
            description: The displacement to the right.
            x-dimension: length
        uy:
          type: array
          description: The displacement upward.
          x-dimension: length
          items:
            type: number
            description: The displacement upward.
            x-dimension: length
      required:
      - M
      - N
      - V
      - s
      - ux
      - uy
    Jump:
      description: The forces just before and just after a point load or a joint between a member's ends.
      type: object
      properties:
        s:
          type: number
          description: The distance from its start.
          x-dimension: length
        N:
          type: array
          description: The axial force, before and after.
          x-dimension: force
          items:
            type: number
            description: The axial force, before and after.
            x-dimension: force
        V:
          type: array
          description: The shear force, before and after.
          x-dimension: force
          items:
            type: number
            description: The shear force, before and after.
            x-dimension: force
        M:
          type: array
          description: The moment, before and after.
          x-dimension: force*length
          items:
            type: number
            description: The moment, before and after.
            x-dimension: force*length
      required:
      - M
      - N
      - V
      - s
    MemberForces:
      description: The forces and displacements of a member.
      type: object
      properties:
        axial_force:
          type: number
          description: Positive in tension. Where it varies, the value of largest magnitude.
          x-dimension: force
        max_moment:
          type: number
          description: The largest magnitude, between stations too.
          x-dimension: force*length
        max_deflection:
          type: number
          description: The largest displacement at right angles to the member, between stations too.
          x-dimension: length
        stations:
          description: Values along it. A station at a jump has those after it.
          $ref: '#/components/schemas/Stations'
        jumps:
          type: array
          description: Where it has point loads or joints between its ends.
          items:
            $ref: '#/components/schemas/Jump'
      required:
      - axial_force
      - max_deflection
      - max_moment
      - stations
    FirstOrderResult:
      description: The equilibrium by first order under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
      required:
      - members
      - nodes
      - reactions
      - units
      - warnings
    FirstOrderAnswer:
      description: The equilibrium on the undeflected frame, with its imperfections.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        envelope:
          description: 'Under `combinations`: the extremes of all.'
          $ref: '#/components/schemas/Envelope'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/FirstOrderResult'
      required:
      - members
      - nodes
      - reactions
      - units
      - warnings
    SecondOrderRequest:
      description: A plane frame to analyse by second-order theory.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/FrameMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/MemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
        hand_iterations:
          default: 0
          description: How many steps of the method used by hand to show.
          type: integer
          minimum: 0
          maximum: 50
      required:
      - members
      - nodes
      additionalProperties: false
    FrameState:
      description: An equilibrium of the frame.
      type: object
      properties:
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
      required:
      - members
      - nodes
      - reactions
    Displaced:
      description: The displacements of all nodes.
      type: object
      properties:
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
      required:
      - nodes
    SecondOrderResult:
      description: The equilibrium by second order under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        first_order:
          description: The equilibrium on the undeflected frame, with its imperfections.
          $ref: '#/components/schemas/FrameState'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: As frame/buckling gives it.
          x-dimension: number
        iterations:
          type: array
          description: First order, then each step by hand; empty without hand_iterations.
          items:
            $ref: '#/components/schemas/Displaced'
      required:
      - critical_load_factor
      - first_order
      - iterations
      - members
      - nodes
      - reactions
      - units
      - warnings
    SecondOrderAnswer:
      description: The equilibrium on the deflected frame.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        envelope:
          description: 'Under `combinations`: the extremes of all.'
          $ref: '#/components/schemas/Envelope'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        first_order:
          description: The equilibrium on the undeflected frame, with its imperfections.
          $ref: '#/components/schemas/FrameState'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: As frame/buckling gives it.
          x-dimension: number
        iterations:
          type: array
          description: First order, then each step by hand; empty without hand_iterations.
          items:
            $ref: '#/components/schemas/Displaced'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/SecondOrderResult'
      required:
      - critical_load_factor
      - first_order
      - iterations
      - members
      - nodes
      - reactions
      - units
      - warnings
    RedistributionRequest:
      description: A plane frame whose pin-ended struts may buckle.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/FrameMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/MemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
      required:
      - members
      - nodes
      additionalProperties: false
    BucklingEvent:
      description: A strut reaches its Euler load.
      type: object
      properties:
        load_factor:
          type: number
          description: The share of the loads at which it does; 0 under the constant loads alone.
          x-dimension: number
        member:
          type: string
          description: The strut's id.
        axial_force:
          type: number
          description: The force that it holds; under a load along it, the largest at this factor.
          x-dimension: force
        straightens_at:
          type:
          - number
          - 'null'
          description: The factor at which it is pulled straight again; null if it is not.
          x-dimension: number
      required:
      - axial_force
      - load_factor
      - member
      - straightens_at
    RedistributionResult:
      description: The equilibrium under the whole of one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        events:
          type: array
          description: In the order in which they happen.
          items:
            $ref: '#/components/schemas/BucklingEvent'
      required:
      - events
      - members
      - nodes
      - reactions
      - units
      - warnings
    RedistributionAnswer:
      description: The equilibrium under the full load.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        envelope:
          description: 'Under `combinations`: the extremes of all.'
          $ref: '#/components/schemas/Envelope'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/Reaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/MemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        events:
          type: array
          description: In the order in which they happen.
          items:
            $ref: '#/components/schemas/BucklingEvent'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/RedistributionResult'
      required:
      - events
      - members
      - nodes
      - reactions
      - units
      - warnings
    Monitor:
      description: The displacement against which the path is reported.
      type: object
      properties:
        node:
          description: The node's id.
          type: string
          minLength: 1
          maxLength: 128
        direction:
          description: The direction.
          type: string
          enum:
          - x
          - y
          - rotation
      required:
      - direction
      - node
      additionalProperties: false
    Stop:
      description: 'Where the path ends: give one of the two.'
      type: object
      properties:
        displacement:
          description: The monitored displacement, with its sign; an angle if a rotation is monitored.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        load_factor:
          description: The load factor.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: number
      additionalProperties: false
    PathRequest:
      description: A plane frame to follow through large displacements.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/FrameMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/MemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        monitor:
          description: The displacement against which the path is reported.
          $ref: '#/components/schemas/Monitor'
        stop:
          description: The path ends where it first reaches this.
          $ref: '#/components/schemas/Stop'
        follow:
          default: primary
          description: Stay on the primary path, or leave it at the first bifurcation.
          type: string
          enum:
          - primary
          - branch
          x-usual: true
      required:
      - members
      - monitor
      - nodes
      - stop
      additionalProperties: false
    CriticalPoint:
      description: A point at which the stability changes.
      type: object
      properties:
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        displacement:
          type: number
          description: The monitored displacement; an angle if a rotation is monitored.
          x-dimension: length
        kind:
          type: string
          description: At a limit the load turns; at a bifurcation another path crosses.
          enum:
          - limit
          - bifurcation
        multiplicity:
          type: integer
          description: How many modes become critical together.
          x-dimension: number
      required:
      - displacement
      - kind
      - load_factor
      - multiplicity
    PathEnd:
      description: The state at the stop.
      type: object
      properties:
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/NodeMotion'
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        displacement:
          type: number
          description: The monitored displacement; an angle if a rotation is monitored.
          x-dimension: length
      required:
      - displacement
      - load_factor
      - nodes
    PathCurve:
      description: The equilibrium path, critical points included.
      type: object
      properties:
        load_factor:
          type: array
          description: The factor on the loads that are not constant.
          x-dimension: number
          items:
            type: number
            description: The factor on the loads that are not constant.
            x-dimension: number
        displacement:
          type: array
          description: The monitored displacement; an angle if a rotation is monitored.
          x-dimension: length
          items:
            type: number
            description: The monitored displacement; an angle if a rotation is monitored.
            x-dimension: length
        stability:
          type: array
          description: Of each point, under loads that stay constant.
          items:
            type: string
            description: Of one point.
            enum:
            - stable
            - neutral
            - unstable
      required:
      - displacement
      - load_factor
      - stability
    PathResult:
      description: The path under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_points:
          type: array
          description: In the order met.
          items:
            $ref: '#/components/schemas/CriticalPoint'
        end:
          description: The state exactly at the stop.
          $ref: '#/components/schemas/PathEnd'
        error_estimate:
          type: number
          description: 'Relative: the energy in the highest terms, plus the error of locating critical points.'
          x-dimension: number
        curve:
          description: The equilibrium path.
          $ref: '#/components/schemas/PathCurve'
      required:
      - critical_points
      - curve
      - end
      - error_estimate
      - units
      - warnings
    PathAnswer:
      description: The elastic equilibrium path.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_points:
          type: array
          description: In the order met.
          items:
            $ref: '#/components/schemas/CriticalPoint'
        end:
          description: The state exactly at the stop.
          $ref: '#/components/schemas/PathEnd'
        error_estimate:
          type: number
          description: 'Relative: the energy in the highest terms, plus the error of locating critical points.'
          x-dimension: number
        curve:
          description: The equilibrium path.
          $ref: '#/components/schemas/PathCurve'
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/PathResult'
      required:
      - critical_points
      - curve
      - end
      - error_estimate
      - units
      - warnings
    EndsHeld:
      description: Out of the plane. Pinned is a fork; fixed holds the lateral slope and warping too.
      type: object
      properties:
        start:
          description: At the start.
          type: string
          enum:
          - pinned
          - fixed
          - free
        end:
          description: At the end.
          type: string
          enum:
          - pinned
          - fixed
          - free
      additionalProperties: false
    DesignMember:
      description: A uniform steel member, with what holds it out of the frame's plane.
      type: object
      properties:
        EI:
          description: The bending stiffness; of a taper, at the start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
          x-usual: true
        rigid:
          default: false
          description: A bar that neither bends nor stretches.
          type: boolean
        section:
          description: With `material`, in place of the stiffnesses.
          $ref: '#/components/schemas/Section'
        material:
          description: With `section`, in place of the stiffnesses.
          $ref: '#/components/schemas/Material'
        axis:
          description: The axis about which the section bends; y unless given.
          type: string
          enum:
          - y
          - z
        foundation:
          description: 'An elastic foundation: force per length per deflection.'
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length^2
        shear_stiffness:
          description: G times the shear area, by Engesser's theory.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        EI_end:
          description: The bending stiffness at the end of a taper.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length^2
        taper_exponent:
          description: EI to the power 1/this is linear; 1 unless given.
          anyOf:
          - type: number
            minimum: 0.1
            maximum: 100
          - type: string
            maxLength: 100
          x-dimension: number
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        start:
          description: The id of its first node.
          type: string
          minLength: 1
          maxLength: 128
        end:
          description: The id of its second node.
          type: string
          minLength: 1
          maxLength: 128
        EA:
          description: The axial stiffness. Without it or a section, the member is inextensible. Alone, it makes a hinged
            bar that does not bend.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        hinges:
          type: array
          description: The ends that carry no moment.
          minItems: 0
          maxItems: 2
          x-usual: true
          items:
            description: An end.
            type: string
            enum:
            - start
            - end
        hinge_springs:
          description: Ends that are joined through a rotational spring.
          $ref: '#/components/schemas/HingeSprings'
        bow:
          description: 'An initial half sine wave: its height to the left, looking from start to end.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        thermal_expansion:
          description: For a temperature load on a member that has no material.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: 1/temperature
        tension_only:
          default: false
          description: 'A tie: hinged, straight, and slack in place of compressed. It needs EA or a section.'
          type: boolean
        restraints:
          type: array
          description: Braces out of the plane, from its start. Its top is to its left.
          minItems: 0
          maxItems: 100
          items:
            description: Braces out of the plane, from its start. Its top is to its left.
            $ref: '#/components/schemas/BeamPoint'
        bedding:
          type: array
          description: Continuous restraints out of the plane.
          minItems: 0
          maxItems: 10
          items:
            description: Continuous restraints out of the plane.
            $ref: '#/components/schemas/BeamBedding'
        ends_held:
          description: How its ends are restrained out of the plane. This overrides the bracing of their nodes.
          $ref: '#/components/schemas/EndsHeld'
      required:
      - end
      - id
      - start
      additionalProperties: false
      x-refused:
      - EI
      - EA
      - rigid
      - EI_end
      - taper_exponent
      - foundation
      - shear_stiffness
    DesignMemberLoad:
      description: A line load, a point load or heat on a member. Forces keep their direction.
      type: object
      properties:
        member:
          description: The member's id.
          type: string
          minLength: 1
          maxLength: 128
        qx:
          default: 0.0
          description: To the right, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qy:
          default: 0.0
          description: Upward, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qx_end:
          description: Where the load ends; qx unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        qy_end:
          description: Where the load ends; qy unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        from:
          description: Where the load begins, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        to:
          description: Where the load ends, from the member's start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        at:
          description: The place of a point load, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        fx:
          default: 0.0
          description: A point load to the right.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        fy:
          default: 0.0
          description: A point load upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
        moment:
          default: 0.0
          description: A moment at that point, anticlockwise.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        axes:
          default: global
          description: Local x runs along the member, and y to its left. A projected qy is per length in plan, qx per height.
          type: string
          enum:
          - global
          - local
          - projected
        temperature_change:
          default: 0.0
          description: The same through the whole section.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature difference
        temperature_gradient:
          default: 0.0
          description: 'Across the member: warmer to its left, looking from start to end.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature/length
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
        height:
          description: 'The height of the force, with the member''s top to its left: a length above the shear centre, or ''top'',
            ''bottom'', ''centroid'' or ''shear-centre'', the default. In a plane frame also ''upper'', ''lower'', ''left''
            or ''right'': the flange on that side in the drawing.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
      required:
      - member
      additionalProperties: false
    FrameDesignRequest:
      description: A plane steel frame, with its design loads or its combinations.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 10000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/Node'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 5000
          items:
            description: The members.
            $ref: '#/components/schemas/DesignMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/NodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/DesignMemberLoad'
        self_weight:
          description: Load the members with their own weight, downward.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial lean toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
        gamma_m1:
          description: The partial factor γM1 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        curves:
          description: Buckling curves for en1993, in place of those of its table 6.2.
          $ref: '#/components/schemas/Curves'
        design:
          description: The design basis of aisc360; lrfd unless given.
          type: string
          enum:
          - lrfd
          - asd
        method:
          description: 'The design code: EN 1993-1-1:2005 or AISC 360-22.'
          type: string
          enum:
          - en1993
          - aisc360
        gamma_m0:
          description: The partial factor γM0 of en1993; 1 unless given.
          anyOf:
          - type: number
            minimum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        lateral_torsional_case:
          description: 'Of en1993: 6.3.2.3, which is the default for an I, or 6.3.2.2.'
          type: string
          enum:
          - rolled
          - general
        modify:
          default: true
          description: 'Of en1993: use the factor f of 6.3.2.3(2), with kc = 1/√C1.'
          type: boolean
        bracing:
          description: The bracing of every node that has none of its own, and is neither a support nor a free end.
          x-usual: true
          $ref: '#/components/schemas/Bracing'
      required:
      - members
      - method
      - nodes
      additionalProperties: false
    MemberVerdict:
      description: A member in the combination, and with the imperfections, that use most of it.
      type: object
      properties:
        utilization:
          type: number
          description: The largest of its checks.
          x-dimension: number
        passes:
          type: boolean
          description: Whether every check holds.
        governing:
          type:
          - string
          - 'null'
          description: The check that has the largest; null where nothing acts.
          enum:
          - tension
          - shear
          - bending_y
          - bending_z
          - buckling_y
          - buckling_z
          - torsional_buckling
          - lateral_torsional
          - section
          - interaction_y
          - interaction_z
          - interaction
          - null
        section_class:
          type:
          - integer
          - 'null'
          description: Of en1993, under N and M together. Null under aisc360, and in tension alone.
          x-dimension: number
        compactness:
          type: string
          description: Of aisc360, in bending.
          enum:
          - compact
          - noncompact
          - slender
        checks:
          description: Each by its name.
          $ref: '#/components/schemas/Checks'
        combination:
          type:
          - string
          - 'null'
          description: That combination; null where there are none.
      required:
      - checks
      - combination
      - governing
      - passes
      - section_class
      - utilization
    FrameDesignAnswer:
      description: The check of a frame to a steel code.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        standard:
          type: string
          description: The design code and its edition.
        not_checked:
          type: array
          description: What the code requires, and the request cannot show.
          items:
            type: string
            description: A check.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        utilization:
          type: number
          description: The largest of all members. At least 1 where the frame is not stable, in its plane or out of it.
          x-dimension: number
        passes:
          type: boolean
          description: Whether the frame is stable and every member passes, in every combination.
        governing_member:
          type: string
          description: The one that has the largest utilization.
        governing_combination:
          type:
          - string
          - 'null'
          description: Its combination, or one in which the frame is not stable.
        critical_load_factor:
          type:
          - number
          - 'null'
          description: 'As frame/buckling gives it: the least of all combinations.'
          x-dimension: number
        assumptions:
          type: array
          description: What was taken, in words. The verdict holds only if they do.
          items:
            type: string
            description: One of them.
        assumed_bracing:
          type: array
          description: The nodes that were taken as forks without being declared so, the supports included.
          items:
            type: string
            description: A node's id.
        members:
          type: object
          description: Each member's.
          additionalProperties:
            $ref: '#/components/schemas/MemberVerdict'
      required:
      - assumed_bracing
      - assumptions
      - critical_load_factor
      - governing_combination
      - governing_member
      - members
      - not_checked
      - passes
      - standard
      - units
      - utilization
      - warnings
    SpaceSprings:
      description: Springs between a node and the ground.
      type: object
      properties:
        x:
          description: Along x.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        y:
          description: Along y.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        z:
          description: Along z.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force/length
        rx:
          description: About x.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        ry:
          description: About y.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
        rz:
          description: About z.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
      additionalProperties: false
    SpaceNode:
      description: A joint or support, on the centroids of its members.
      type: object
      properties:
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        x:
          description: Its x.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        y:
          description: Its y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        z:
          description: Upward.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        restrain:
          type: array
          description: What is held.
          minItems: 0
          maxItems: 6
          x-usual: true
          items:
            description: A freedom.
            type: string
            enum:
            - x
            - y
            - z
            - rx
            - ry
            - rz
        springs:
          description: Springs to the ground.
          $ref: '#/components/schemas/SpaceSprings'
      required:
      - id
      - x
      - y
      - z
      additionalProperties: false
    Releases:
      description: The moments that a member's ends do not pass to their nodes, in its own axes.
      type: object
      properties:
        start:
          type: array
          description: The moments that the start does not carry.
          minItems: 0
          maxItems: 3
          x-usual: true
          items:
            description: A moment.
            type: string
            enum:
            - torque
            - my
            - mz
        end:
          type: array
          description: The moments that the end does not carry.
          minItems: 0
          maxItems: 3
          x-usual: true
          items:
            description: A moment.
            type: string
            enum:
            - torque
            - my
            - mz
      additionalProperties: false
    EndSprings:
      description: Rotational springs between one end of a member and its node, about the member's own axes.
      type: object
      properties:
        my:
          description: About y.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
          x-usual: true
        mz:
          description: About z.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: force*length/angle
          x-usual: true
      additionalProperties: false
    SpaceHingeSprings:
      description: Semi-rigid joints. A spring takes the place of a hinge or a release about its axis.
      type: object
      properties:
        start:
          description: At the start.
          x-usual: true
          $ref: '#/components/schemas/EndSprings'
        end:
          description: At the end.
          x-usual: true
          $ref: '#/components/schemas/EndSprings'
      additionalProperties: false
    Warping:
      description: Unless given, it is continuous between collinear members of one section, and else free.
      type: object
      properties:
        start:
          description: At the start. Continuous ends at a node share theirs.
          type: string
          enum:
          - free
          - fixed
          - continuous
        end:
          description: At the end.
          type: string
          enum:
          - free
          - fixed
          - continuous
      additionalProperties: false
    Bow:
      description: An initial half sine wave, along the member's own axes.
      type: object
      properties:
        y:
          default: 0.0
          description: Its height along y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        z:
          default: 0.0
          description: Its height toward the section's top.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
      additionalProperties: false
    SpaceMember:
      description: A straight member between two nodes. Its x runs from start to end, and its z toward the section's top.
      type: object
      properties:
        id:
          description: Its name.
          type: string
          minLength: 1
          maxLength: 128
        start:
          description: The id of its first node.
          type: string
          minLength: 1
          maxLength: 128
        end:
          description: The id of its second node.
          type: string
          minLength: 1
          maxLength: 128
        section:
          description: Its cross-section. Give this and material, or EA.
          $ref: '#/components/schemas/Section'
        material:
          description: Its material.
          $ref: '#/components/schemas/Material'
        EA:
          description: Alone, it makes a hinged bar that neither bends nor twists.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: force
        z_axis:
          type: array
          description: A vector toward the section's top. It defaults to z, or to x within 0.05 rad of vertical.
          minItems: 3
          maxItems: 3
          x-dimension: number
          items:
            description: A component.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
            x-dimension: number
        roll:
          description: Turns the section about the member's x by the right-hand rule, after z_axis is applied.
          anyOf:
          - type: number
            minimum: -6.283185307179586
            maximum: 6.283185307179586
          - type: string
            maxLength: 100
          x-dimension: angle
        hinges:
          type: array
          description: The ends that carry torque, but no bending moment.
          minItems: 0
          maxItems: 2
          x-usual: true
          items:
            description: An end.
            type: string
            enum:
            - start
            - end
        releases:
          description: Moments that its ends do not carry, each by itself.
          $ref: '#/components/schemas/Releases'
        hinge_springs:
          description: Ends that are joined through a rotational spring.
          $ref: '#/components/schemas/SpaceHingeSprings'
        warping:
          description: How its ends may warp.
          $ref: '#/components/schemas/Warping'
        bow:
          description: An initial half sine wave.
          $ref: '#/components/schemas/Bow'
        rigid:
          default: false
          description: A member that neither bends, twists nor stretches. It has no section.
          type: boolean
        thermal_expansion:
          description: For a temperature load on a member that has no material.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: 1/temperature
        tension_only:
          default: false
          description: 'A tie: hinged, straight, and slack in place of compressed. It needs EA or a section.'
          type: boolean
      required:
      - end
      - id
      - start
      additionalProperties: false
    SpaceNodeLoad:
      description: A load on a node, at the centroids, or a settlement of its support. Forces keep their direction.
      type: object
      properties:
        node:
          description: The node's id.
          type: string
          minLength: 1
          maxLength: 128
        fx:
          default: 0.0
          description: A force along x.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        fy:
          default: 0.0
          description: A force along y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        fz:
          default: 0.0
          description: A force along z, which is up.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        mx:
          default: 0.0
          description: A semitangential moment about x, by the right-hand rule.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        my:
          default: 0.0
          description: The same about y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        mz:
          default: 0.0
          description: The same about z.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
        ux:
          default: 0.0
          description: A settlement along x, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        uy:
          default: 0.0
          description: A settlement along y, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        uz:
          default: 0.0
          description: A settlement along z, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
        rx:
          default: 0.0
          description: A turn of the support about x, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: angle
        ry:
          default: 0.0
          description: A turn of the support about y, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: angle
        rz:
          default: 0.0
          description: A turn of the support about z, which must be restrained.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: angle
      required:
      - node
      additionalProperties: false
    SpaceMemberLoad:
      description: A line load, a point load or heat on a member. Forces keep their direction.
      type: object
      properties:
        member:
          description: The member's id.
          type: string
          minLength: 1
          maxLength: 128
        qx:
          default: 0.0
          description: Along x, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qy:
          default: 0.0
          description: Along y, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qz:
          default: 0.0
          description: Along z, per length of the member.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
          x-usual: true
        qx_end:
          description: Where the load ends; qx unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        qy_end:
          description: Where the load ends; qy unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        qz_end:
          description: Where the load ends; qz unless given.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force/length
        from:
          description: Where the load begins, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        to:
          description: Where the load ends, from the member's start.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        at:
          description: The place of a point load, from the member's start.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: length
        height:
          description: 'The height of the load''s part across the member: a length above the shear centre, or ''top'', ''bottom'',
            ''centroid'' or ''shear-centre'', the default.'
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: length
          x-words:
          - top
          - bottom
          - centroid
          x-usual: true
        axes:
          default: global
          description: Local ones are the member's. A projected load is per length seen along its own direction.
          type: string
          enum:
          - global
          - local
          - projected
        fx:
          default: 0.0
          description: A force along x.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        fy:
          default: 0.0
          description: A force along y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        fz:
          default: 0.0
          description: A force along z, which is up.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force
          x-usual: true
        mx:
          default: 0.0
          description: A semitangential moment about x, by the right-hand rule.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        my:
          default: 0.0
          description: The same about y.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        mz:
          default: 0.0
          description: The same about z.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: force*length
        constant:
          default: false
          description: It is not scaled by the load factor.
          type: boolean
        case:
          description: Its load case, for `combinations`.
          type: string
          minLength: 1
          maxLength: 128
        temperature_change:
          default: 0.0
          description: The same through the whole section.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: temperature difference
      required:
      - member
      additionalProperties: false
    Sway:
      description: 'A sway imperfection: each point of the frame stands off by its z times these angles.'
      type: object
      properties:
        x:
          default: 0.0
          description: Toward +x, such as '1/200'.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
          x-usual: true
        y:
          default: 0.0
          description: Toward +y.
          anyOf:
          - type: number
            minimum: -0.1
            maximum: 0.1
          - type: string
            maxLength: 100
          x-dimension: angle
          x-usual: true
      additionalProperties: false
    SpaceBucklingRequest:
      description: A space frame whose buckling loads are sought.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 4000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/SpaceNode'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 2000
          items:
            description: The members.
            $ref: '#/components/schemas/SpaceMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/SpaceNodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/SpaceMemberLoad'
        self_weight:
          description: Load the members with their own weight, along −z.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial tilt of the whole frame.
          $ref: '#/components/schemas/Sway'
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
        modes:
          default: 1
          description: How many modes to find.
          type: integer
          minimum: 1
          maximum: 50
          x-usual: true
      required:
      - members
      - nodes
      additionalProperties: false
    SpaceModeNode:
      description: How a node moves in a mode. Its rotations are null where it is a pin that could spin.
      type: object
      properties:
        ux:
          type: number
          description: Along x.
          x-dimension: number
        uy:
          type: number
          description: Along y.
          x-dimension: number
        uz:
          type: number
          description: Along z.
          x-dimension: number
        rx:
          type:
          - number
          - 'null'
          description: About x.
          x-dimension: 1/length
        ry:
          type:
          - number
          - 'null'
          description: About y.
          x-dimension: 1/length
        rz:
          type:
          - number
          - 'null'
          description: About z.
          x-dimension: 1/length
      required:
      - rx
      - ry
      - rz
      - ux
      - uy
      - uz
    SpaceModeStations:
      description: A mode along a member's centroid.
      type: object
      properties:
        s:
          type: array
          description: The distance from its start.
          x-dimension: length
          items:
            type: number
            description: The distance from its start.
            x-dimension: length
        ux:
          type: array
          description: Along the global x.
          x-dimension: number
          items:
            type: number
            description: Along the global x.
            x-dimension: number
        uy:
          type: array
          description: Along the global y.
          x-dimension: number
          items:
            type: number
            description: Along the global y.
            x-dimension: number
        uz:
          type: array
          description: Along the global z.
          x-dimension: number
          items:
            type: number
            description: Along the global z.
            x-dimension: number
        twist:
          type: array
          description: About its own x.
          x-dimension: 1/length
          items:
            type: number
            description: About its own x.
            x-dimension: 1/length
      required:
      - s
      - twist
      - ux
      - uy
      - uz
    SpaceModeMember:
      description: A member in a mode.
      type: object
      properties:
        stations:
          description: The mode along it.
          $ref: '#/components/schemas/SpaceModeStations'
      required:
      - stations
    SpaceMode:
      description: A mode, scaled so that its largest translation in x, y or z, or twist times polar radius, is +1.
      type: object
      properties:
        load_factor:
          type: number
          description: The factor on the loads that are not constant.
          x-dimension: number
        nodes:
          type: object
          description: Each node's motion.
          additionalProperties:
            $ref: '#/components/schemas/SpaceModeNode'
        members:
          type: object
          description: Each member's shape.
          additionalProperties:
            $ref: '#/components/schemas/SpaceModeMember'
      required:
      - load_factor
      - members
      - nodes
    WarpingTaken:
      description: How a member's ends were taken to warp.
      type: object
      properties:
        start:
          type: string
          description: At its start.
          enum:
          - free
          - fixed
          - continuous
        end:
          type: string
          description: At its end.
          enum:
          - free
          - fixed
          - continuous
      required:
      - end
      - start
    SpaceBucklingMember:
      description: A member's share in buckling.
      type: object
      properties:
        axial_force:
          type: number
          description: Under the loads as given, positive in tension. Where it varies, its most compressive.
          x-dimension: force
        critical_axial_force:
          type:
          - number
          - 'null'
          description: The same at the critical factor.
          x-dimension: force
        effective_length_factor:
          type:
          - number
          - 'null'
          description: Of a compressed member with a section, about its minor axis.
          x-dimension: number
        warping:
          description: What was taken at its ends.
          $ref: '#/components/schemas/WarpingTaken'
        z_axis:
          type: array
          description: The unit vector toward its section's top that was used, as x, y and z.
          x-dimension: number
          items:
            type: number
            description: The unit vector toward its section's top that was used, as x, y and z.
            x-dimension: number
      required:
      - axial_force
      - critical_axial_force
      - effective_length_factor
      - warping
      - z_axis
    SpaceBucklingResult:
      description: The buckling loads and modes under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        stability:
          type: string
          description: Under the loads as given.
          enum:
          - stable
          - neutral
          - unstable
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        formula:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the critical load, or a frame''s factor, in Python''s notation; null with no closed
            form.'
        equation:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.'
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/SpaceMode'
        members:
          type: object
          description: Each member's axial force and effective length.
          additionalProperties:
            $ref: '#/components/schemas/SpaceBucklingMember'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that the modes leave out.'
          items:
            type: string
            description: Its id.
      required:
      - critical_load_factor
      - error_estimate
      - members
      - modes
      - stability
      - units
      - warnings
    SpaceBucklingAnswer:
      description: The buckling loads and modes of a space frame.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: The lowest load factor; null where nothing can buckle.
          x-dimension: number
        stability:
          type: string
          description: Under the loads as given.
          enum:
          - stable
          - neutral
          - unstable
        error_estimate:
          type: number
          description: 'Of the factors, relative: the change from a lower degree, plus rounding.'
          x-dimension: number
        formula:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the critical load, or a frame''s factor, in Python''s notation; null with no closed
            form.'
        equation:
          type:
          - string
          - 'null'
          description: 'With `symbols`: the characteristic equation in the unknown F, or for a frame `factor`; or null.'
        modes:
          type: array
          description: Ascending. A repeated factor appears as often as it occurs.
          items:
            $ref: '#/components/schemas/SpaceMode'
        members:
          type: object
          description: Each member's axial force and effective length.
          additionalProperties:
            $ref: '#/components/schemas/SpaceBucklingMember'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that the modes leave out.'
          items:
            type: string
            description: Its id.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/SpaceBucklingResult'
      required:
      - critical_load_factor
      - error_estimate
      - members
      - modes
      - stability
      - units
      - warnings
    SpaceFirstOrderRequest:
      description: A space frame to analyse by first-order theory.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 4000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/SpaceNode'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 2000
          items:
            description: The members.
            $ref: '#/components/schemas/SpaceMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/SpaceNodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/SpaceMemberLoad'
        self_weight:
          description: Load the members with their own weight, along −z.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial tilt of the whole frame.
          $ref: '#/components/schemas/Sway'
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
      required:
      - members
      - nodes
      additionalProperties: false
    SpaceReactionEnvelope:
      description: A support's extremes over all combinations, with their signs.
      type: object
      properties:
        min_fx:
          type: number
          description: Along x.
          x-dimension: force
        max_fx:
          type: number
          description: Along x.
          x-dimension: force
        min_fy:
          type: number
          description: Along y.
          x-dimension: force
        max_fy:
          type: number
          description: Along y.
          x-dimension: force
        min_fz:
          type: number
          description: Along z.
          x-dimension: force
        max_fz:
          type: number
          description: Along z.
          x-dimension: force
        min_mx:
          type: number
          description: About x.
          x-dimension: force*length
        max_mx:
          type: number
          description: About x.
          x-dimension: force*length
        min_my:
          type: number
          description: About y.
          x-dimension: force*length
        max_my:
          type: number
          description: About y.
          x-dimension: force*length
        min_mz:
          type: number
          description: About z.
          x-dimension: force*length
        max_mz:
          type: number
          description: About z.
          x-dimension: force*length
      required:
      - max_fx
      - max_fy
      - max_fz
      - max_mx
      - max_my
      - max_mz
      - min_fx
      - min_fy
      - min_fz
      - min_mx
      - min_my
      - min_mz
    SpaceEnvelope:
      description: The extremes over all combinations. They need not occur together.
      type: object
      properties:
        members:
          type: object
          description: Each member's.
          additionalProperties:
            $ref: '#/components/schemas/MemberEnvelope'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReactionEnvelope'
      required:
      - members
      - reactions
    SpaceNodeMotion:
      description: How a node moves. Its rotation vector is null where it is a pin that could spin.
      type: object
      properties:
        ux:
          type: number
          description: Along x.
          x-dimension: length
        uy:
          type: number
          description: Along y.
          x-dimension: length
        uz:
          type: number
          description: Along z.
          x-dimension: length
        rx:
          type:
          - number
          - 'null'
          description: About x.
          x-dimension: angle
        ry:
          type:
          - number
          - 'null'
          description: About y.
          x-dimension: angle
        rz:
          type:
          - number
          - 'null'
          description: About z.
          x-dimension: angle
      required:
      - rx
      - ry
      - rz
      - ux
      - uy
      - uz
    SpaceReaction:
      description: What supports and springs exert on the frame.
      type: object
      properties:
        fx:
          type: number
          description: Along x.
          x-dimension: force
        fy:
          type: number
          description: Along y.
          x-dimension: force
        fz:
          type: number
          description: Along z.
          x-dimension: force
        mx:
          type: number
          description: About x.
          x-dimension: force*length
        my:
          type: number
          description: About y.
          x-dimension: force*length
        mz:
          type: number
          description: About z.
          x-dimension: force*length
      required:
      - fx
      - fy
      - fz
      - mx
      - my
      - mz
    SpaceStations:
      description: Values along a member. Forces are in the axes of its deflected section, and displacements are global.
      type: object
      properties:
        s:
          type: array
          description: The distance from its start.
          x-dimension: length
          items:
            type: number
            description: The distance from its start.
            x-dimension: length
        N:
          type: array
          description: The axial force, positive in tension.
          x-dimension: force
          items:
            type: number
            description: The axial force, positive in tension.
            x-dimension: force
        Vy:
          type: array
          description: The shear force dMz/ds.
          x-dimension: force
          items:
            type: number
            description: The shear force dMz/ds.
            x-dimension: force
        Vz:
          type: array
          description: The shear force dMy/ds.
          x-dimension: force
          items:
            type: number
            description: The shear force dMy/ds.
            x-dimension: force
        T:
          type: array
          description: The torque GJ·φ′ − EIw·φ‴, about the shear centre.
          x-dimension: force*length
          items:
            type: number
            description: The torque GJ·φ′ − EIw·φ‴, about the shear centre.
            x-dimension: force*length
        My:
          type: array
          description: Positive where it compresses the top.
          x-dimension: force*length
          items:
            type: number
            description: Positive where it compresses the top.
            x-dimension: force*length
        Mz:
          type: array
          description: Positive where it compresses the side of +y.
          x-dimension: force*length
          items:
            type: number
            description: Positive where it compresses the side of +y.
            x-dimension: force*length
        B:
          type: array
          description: The bimoment −EIw·φ″.
          x-dimension: force*length^2
          items:
            type: number
            description: The bimoment −EIw·φ″.
            x-dimension: force*length^2
        ux:
          type: array
          description: The centroid's displacement along x, without the imperfections.
          x-dimension: length
          items:
            type: number
            description: The centroid's displacement along x, without the imperfections.
            x-dimension: length
        uy:
          type: array
          description: The centroid's displacement along y, without the imperfections.
          x-dimension: length
          items:
            type: number
            description: The centroid's displacement along y, without the imperfections.
            x-dimension: length
        uz:
          type: array
          description: The centroid's displacement along z, without the imperfections.
          x-dimension: length
          items:
            type: number
            description: The centroid's displacement along z, without the imperfections.
            x-dimension: length
        twist:
          type: array
          description: φ, about its own x.
          x-dimension: angle
          items:
            type: number
            description: φ, about its own x.
            x-dimension: angle
      required:
      - B
      - My
      - Mz
      - N
      - T
      - Vy
      - Vz
      - s
      - twist
      - ux
      - uy
      - uz
    SpaceMemberForces:
      description: The forces and displacements of a member.
      type: object
      properties:
        axial_force:
          type: number
          description: Positive in tension. Where it varies, the value of largest magnitude.
          x-dimension: force
        max_moment:
          type: number
          description: The larger of the next two.
          x-dimension: force*length
        max_moment_y:
          type: number
          description: The largest magnitude of My, between stations too.
          x-dimension: force*length
        max_moment_z:
          type: number
          description: The same of Mz.
          x-dimension: force*length
        max_torque:
          type: number
          description: The same of T.
          x-dimension: force*length
        max_deflection:
          type: number
          description: The largest displacement at right angles to the member, between stations too.
          x-dimension: length
        warping:
          description: What was taken at its ends.
          $ref: '#/components/schemas/WarpingTaken'
        z_axis:
          type: array
          description: The unit vector toward its section's top that was used, as x, y and z.
          x-dimension: number
          items:
            type: number
            description: The unit vector toward its section's top that was used, as x, y and z.
            x-dimension: number
        stations:
          description: Values along it. A station at a jump has those after it.
          $ref: '#/components/schemas/SpaceStations'
      required:
      - axial_force
      - max_deflection
      - max_moment
      - max_moment_y
      - max_moment_z
      - max_torque
      - stations
      - warping
      - z_axis
    SpaceFirstOrderResult:
      description: The equilibrium by first order under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/SpaceNodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/SpaceMemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
      required:
      - members
      - nodes
      - reactions
      - units
      - warnings
    SpaceFirstOrderAnswer:
      description: The equilibrium on the undeflected space frame, with its imperfections.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        envelope:
          description: 'Under `combinations`: the extremes of all.'
          $ref: '#/components/schemas/SpaceEnvelope'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/SpaceNodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/SpaceMemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/SpaceFirstOrderResult'
      required:
      - members
      - nodes
      - reactions
      - units
      - warnings
    SpaceSecondOrderRequest:
      description: A space frame to analyse by second-order theory.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        symbols:
          type: object
          description: 'Names for quantities, such as {''l'': ''3 m''}. Any quantity may then be a formula, such as ''=2*l''.
            A symbol has the dimension of its unit; a bare number has none.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A quantity with its unit.
            anyOf:
            - type: number
            - type: string
              maxLength: 100
        nodes:
          type: array
          description: The joints and supports.
          minItems: 2
          maxItems: 4000
          items:
            description: The joints and supports.
            $ref: '#/components/schemas/SpaceNode'
        members:
          type: array
          description: The members.
          minItems: 1
          maxItems: 2000
          items:
            description: The members.
            $ref: '#/components/schemas/SpaceMember'
        node_loads:
          type: array
          description: Loads on nodes.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on nodes.
            $ref: '#/components/schemas/SpaceNodeLoad'
        member_loads:
          type: array
          description: Loads on members.
          minItems: 0
          maxItems: 20000
          x-usual: true
          items:
            description: Loads on members.
            $ref: '#/components/schemas/SpaceMemberLoad'
        self_weight:
          description: Load the members with their own weight, along −z.
          x-switch: true
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/SelfWeight'
        combinations:
          type: array
          description: Factored load cases, each solved by itself. Without any, every load acts once.
          minItems: 0
          maxItems: 100
          items:
            description: Factored load cases, each solved by itself. Without any, every load acts once.
            $ref: '#/components/schemas/Combination'
        join_nodes:
          default: false
          description: Join a member to each node that lies on it, also where other members end.
          type: boolean
        sway:
          description: An initial tilt of the whole frame.
          $ref: '#/components/schemas/Sway'
        samples:
          default: 11
          description: 'The number of evenly spaced stations on each member: 2 or more, or 0 for none.'
          type: integer
          minimum: 0
          maximum: 2001
      required:
      - members
      - nodes
      additionalProperties: false
    SpaceState:
      description: An equilibrium of the frame.
      type: object
      properties:
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/SpaceNodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/SpaceMemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
      required:
      - members
      - nodes
      - reactions
    SpaceSecondOrderResult:
      description: The equilibrium by second order under one set of loads.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/SpaceNodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/SpaceMemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        first_order:
          description: The equilibrium on the undeflected frame, with its imperfections.
          $ref: '#/components/schemas/SpaceState'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: As space/buckling gives it.
          x-dimension: number
      required:
      - critical_load_factor
      - first_order
      - members
      - nodes
      - reactions
      - units
      - warnings
    SpaceSecondOrderAnswer:
      description: The equilibrium on the deflected space frame.
      type: object
      properties:
        governing_combination:
          type: string
          description: 'Under `combinations`: the one whose results stand at the top level.'
        envelope:
          description: 'Under `combinations`: the extremes of all.'
          $ref: '#/components/schemas/SpaceEnvelope'
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        nodes:
          type: object
          description: Each node's displacement.
          additionalProperties:
            $ref: '#/components/schemas/SpaceNodeMotion'
        reactions:
          type: object
          description: At each node that has a support or a spring.
          additionalProperties:
            $ref: '#/components/schemas/SpaceReaction'
        members:
          type: object
          description: Each member's forces.
          additionalProperties:
            $ref: '#/components/schemas/SpaceMemberForces'
        slack_members:
          type: array
          description: 'Where some are tension-only: those that have no force.'
          items:
            type: string
            description: Its id.
        first_order:
          description: The equilibrium on the undeflected frame, with its imperfections.
          $ref: '#/components/schemas/SpaceState'
        critical_load_factor:
          type:
          - number
          - 'null'
          description: As space/buckling gives it.
          x-dimension: number
        material:
          description: The material as it was used, where the request has only one.
          $ref: '#/components/schemas/UsedMaterial'
        combinations:
          type: object
          description: 'Under `combinations`: the answer for each, with its own warnings.'
          additionalProperties:
            $ref: '#/components/schemas/SpaceSecondOrderResult'
      required:
      - critical_load_factor
      - first_order
      - members
      - nodes
      - reactions
      - units
      - warnings
    Drawn:
      description: 'How a symbol''s value is drawn: from a range, or from a list.'
      type: object
      properties:
        from:
          description: The least value.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: number
        to:
          description: The largest value.
          anyOf:
          - type: number
          - type: string
            maxLength: 100
          x-dimension: number
        step:
          description: Values are this far apart, from the least on.
          anyOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        choices:
          type: array
          description: In place of a range.
          minItems: 1
          maxItems: 100
          items:
            description: A number, or a text with its unit.
            anyOf:
            - type: string
            - type: number
        unit:
          description: The unit of its numbers. Without one the symbol has no dimension.
          type: string
          minLength: 0
          maxLength: 40
      additionalProperties: false
    TemplateQuestion:
      description: Something that each exercise asks for.
      type: object
      properties:
        quantity:
          description: A JSON pointer into the calculation's answer.
          type: string
          minLength: 1
          maxLength: 200
        tolerance:
          default: 0.01
          description: Relative.
          anyOf:
          - type: number
            minimum: 0
            exclusiveMaximum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        unit:
          description: The unit of a number that is typed without one; the problem's unless given.
          type: string
          minLength: 0
          maxLength: 40
        form:
          description: '`formula` asks for one in the problem''s symbols: a number is unreadable.'
          type: string
          enum:
          - formula
        unknown:
          description: Asks for an equation in this unknown, whose least positive root is the quantity.
          type: string
          minLength: 1
          maxLength: 16
        let:
          type: object
          description: 'Further names for an equation, such as {''alpha'': ''sqrt(F/EI)''}.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A formula.
            type: string
            minLength: 1
            maxLength: 100
        label:
          description: What to ask for.
          type: string
          minLength: 1
          maxLength: 300
      required:
      - label
      - quantity
      additionalProperties: false
    Requirement:
      description: A draw is rejected unless this result lies within these bounds.
      type: object
      properties:
        quantity:
          description: A JSON pointer to a number of the answer.
          type: string
          minLength: 1
          maxLength: 200
        above:
          description: A quantity of that number's dimension.
          anyOf:
          - type: string
          - type: number
        below:
          description: A quantity of that number's dimension.
          anyOf:
          - type: string
          - type: number
      required:
      - quantity
      additionalProperties: false
    Template:
      description: A teacher's own exercise.
      type: object
      properties:
        calculation:
          description: The calculation's name, such as 'column/check'.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        input:
          description: Its request.
          type: object
          additionalProperties: true
        title:
          description: Its title.
          type: string
          minLength: 1
          maxLength: 128
        text:
          description: The problem in words. {l} stands for the value of l, with its unit.
          type: string
          minLength: 1
          maxLength: 4000
        symbols:
          type: object
          description: These are drawn into the input's `symbols`.
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: How it is drawn.
            $ref: '#/components/schemas/Drawn'
        questions:
          type: array
          description: In the order in which they build on each other.
          minItems: 1
          maxItems: 20
          items:
            description: In the order in which they build on each other.
            $ref: '#/components/schemas/TemplateQuestion'
        require:
          type: array
          description: What makes a draw sensible.
          minItems: 0
          maxItems: 20
          items:
            description: What makes a draw sensible.
            $ref: '#/components/schemas/Requirement'
      required:
      - calculation
      - input
      - questions
      - symbols
      - text
      - title
      additionalProperties: false
    ExerciseReference:
      description: One exercise, to be drawn again as `exercises` drew it.
      type: object
      properties:
        topic:
          description: One of GET /v1/exercises/topics. Give this or template.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - euler-cases
          - sizing
          - tetmajer
          - tetmajer-sizing
          - rigid-bar
          - link-chain
          - elastic-support
          - stepped-column
          - thermal
          - snap-through
          - eccentric-load
          - second-order-sway
          - rigid-bar-formula
          - link-chain-formula
          - elastic-clamp-equation
          - stepped-column-equation
        template:
          description: An exercise of your own. Give this or topic.
          $ref: '#/components/schemas/Template'
        seed:
          description: 'It picks the numbers: a whole number, or a text such as a student''s id.'
          anyOf:
          - type: integer
            minimum: 0
            maximum: 9007199254740991
          - type: string
            minLength: 1
            maxLength: 128
        distinct:
          default: false
          description: Pass over each exercise that repeats an earlier one of this seed.
          type: boolean
        index:
          default: 0
          description: Its place among the exercises of this seed, from 0.
          type: integer
          minimum: 0
          maximum: 99
        language:
          description: The language in which it was drawn, if one was asked for.
          type: string
          enum:
          - en
          - de
        fingerprint:
          description: The fingerprint that it came with. If the draw has another, it is refused.
          type: string
          minLength: 1
          maxLength: 128
      required:
      - seed
      additionalProperties: false
    StudentAnswer:
      description: One typed answer.
      type: object
      properties:
        quantity:
          description: A JSON pointer into the calculation's answer. An exercise's questions have their own.
          type: string
          minLength: 1
          maxLength: 200
        tolerance:
          default: 0.01
          description: Relative.
          anyOf:
          - type: number
            minimum: 0
            exclusiveMaximum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        unit:
          description: The unit of a number that is typed without one; the problem's unless given.
          type: string
          minLength: 0
          maxLength: 40
        form:
          description: '`formula` asks for one in the problem''s symbols: a number is unreadable.'
          type: string
          enum:
          - formula
        unknown:
          description: Asks for an equation in this unknown, whose least positive root is the quantity.
          type: string
          minLength: 1
          maxLength: 16
        let:
          type: object
          description: 'Further names for an equation, such as {''alpha'': ''sqrt(F/EI)''}.'
          maxProperties: 30
          x-key-pattern: ^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$
          additionalProperties:
            description: A formula.
            type: string
            minLength: 1
            maxLength: 100
        label:
          description: The question's label, which the marked answer repeats.
          type: string
          minLength: 1
          maxLength: 300
        answer:
          description: 'What the student typed: a quantity, arithmetic, or a formula in the problem''s symbols.'
          anyOf:
          - type: string
          - type: number
          - type: boolean
        absolute_tolerance:
          description: In the quantity's dimension. The larger tolerance counts.
          anyOf:
          - type: string
          - type: number
        weight:
          default: 1.0
          description: Its share in the score.
          anyOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 100
          x-dimension: number
        unit_required:
          default: false
          description: A quantity with no unit is unreadable.
          type: boolean
      additionalProperties: false
    GradeRequest:
      description: Answers to a problem or to an exercise. Language and decimal mark are the problem's, unless given here.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        calculation:
          description: The calculation's name, such as 'column/check'. Give this and input, or exercise.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        input:
          description: Its request.
          type: object
          additionalProperties: true
        exercise:
          description: The exercise that the answers belong to.
          $ref: '#/components/schemas/ExerciseReference'
        answers:
          type: array
          description: In the order in which they build on each other. For an exercise, that is the order of its questions,
            and missing ones count as blank.
          minItems: 0
          maxItems: 100
          items:
            description: In the order in which they build on each other. For an exercise, that is the order of its questions,
              and missing ones count as blank.
            $ref: '#/components/schemas/StudentAnswer'
        reveal:
          default: false
          description: Give the expected values, and under `explain` the worked solution.
          type: boolean
        follow_through_score:
          default: 1.0
          description: The marks for a follow-through.
          anyOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 100
          x-dimension: number
        mistake_scores:
          type: object
          description: 'Partial credit from 0 to 1 for named mistakes, such as {''safety_inverted'': 0.5}. Where several mistakes
            fit an answer, it gets the least of their scores.'
          x-dimension: number
          additionalProperties:
            description: Its score.
            anyOf:
            - type: number
              minimum: 0
              maximum: 1
            - type: string
              maxLength: 100
            x-dimension: number
      additionalProperties: false
    MarkedAnswer:
      description: The verdict on one answer.
      type: object
      properties:
        quantity:
          type: string
          description: As in the request, or as in the exercise's question.
        label:
          type: string
          description: As in the request, where that has one.
        verdict:
          type: string
          description: A follow-through is right, given an earlier wrong answer.
          enum:
          - correct
          - follow_through
          - incorrect
          - unreadable
        score:
          type: number
          description: From 0 to 1.
          x-dimension: number
        read_as:
          type:
          - string
          - 'null'
          description: How the answer was read; null if it could not be.
        mistake:
          type:
          - string
          - 'null'
          description: The one known mistake that gives this answer.
          enum:
          - wrong_end_conditions
          - strong_axis
          - euler_in_inelastic_range
          - inelastic_in_elastic_range
          - safety_factor_omitted
          - radius_for_diameter
          - higher_mode
          - load_height_omitted
          - first_order_only
          - degrees_for_radians
          - unit_prefix
          - wrong_dimension
          - sign
          - rounded_down
          - spring_omitted
          - uniform_stiffness
          - safety_inverted
          - null
        reason:
          type:
          - string
          - 'null'
          description: Why the answer is not correct; null where it is.
          enum:
          - blank
          - ambiguous
          - unit_missing
          - formula_wanted
          - unreadable
          - earlier_error
          - mistake
          - several_mistakes
          - near
          - only_these_values
          - wrong
          - null
        candidates:
          type: array
          description: 'Under `reveal`, where several known mistakes give this answer: all of them.'
          items:
            type: string
            description: A known mistake.
            enum:
            - wrong_end_conditions
            - strong_axis
            - euler_in_inelastic_range
            - inelastic_in_elastic_range
            - safety_factor_omitted
            - radius_for_diameter
            - higher_mode
            - load_height_omitted
            - first_order_only
            - degrees_for_radians
            - unit_prefix
            - wrong_dimension
            - sign
            - rounded_down
            - spring_omitted
            - uniform_stiffness
            - safety_inverted
        feedback:
          type: string
          description: For the student. It gives the answer away only under `reveal`.
        expected:
          description: 'Under `reveal`: the right value, in the problem''s units.'
        model_answer:
          type:
          - string
          - 'null'
          description: 'Under `reveal`: a right answer as it could be typed; null where Knick has no such formula.'
        latex:
          type:
          - string
          - 'null'
          description: How the answer was read, as LaTeX; null if it could not be.
        mathml:
          type:
          - string
          - 'null'
          description: 'Under `mathml`: the same as markup that browsers show.'
      required:
      - feedback
      - mistake
      - quantity
      - read_as
      - score
      - verdict
    GradeAnswer:
      description: The marks.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        score:
          type: number
          description: The weighted mean of the answers' scores, from 0 to 1.
          x-dimension: number
        answers:
          type: array
          description: In the order given; for an exercise, one for each question.
          items:
            $ref: '#/components/schemas/MarkedAnswer'
        fingerprint:
          type: string
          description: 'For an exercise: the fingerprint of the one that was marked.'
      required:
      - answers
      - score
      - units
      - warnings
    ExercisesRequest:
      description: Exercises to set. A topic or a template, and a seed, give the same ones in every release.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        topic:
          description: One of GET /v1/exercises/topics. Give this or template.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - euler-cases
          - sizing
          - tetmajer
          - tetmajer-sizing
          - rigid-bar
          - link-chain
          - elastic-support
          - stepped-column
          - thermal
          - snap-through
          - eccentric-load
          - second-order-sway
          - rigid-bar-formula
          - link-chain-formula
          - elastic-clamp-equation
          - stepped-column-equation
        template:
          description: An exercise of your own. Give this or topic.
          $ref: '#/components/schemas/Template'
        seed:
          description: 'It picks the numbers: a whole number, or a text such as a student''s id.'
          anyOf:
          - type: integer
            minimum: 0
            maximum: 9007199254740991
          - type: string
            minLength: 1
            maxLength: 128
        distinct:
          default: false
          description: Pass over each exercise that repeats an earlier one of this seed.
          type: boolean
        count:
          default: 1
          description: How many. A larger count begins with the same exercises.
          type: integer
          minimum: 1
          maximum: 100
      required:
      - seed
      additionalProperties: false
    Question:
      description: Something to find. Send it to grade with the answer.
      type: object
      properties:
        quantity:
          type: string
          description: The pointer to send to grade.
        label:
          type: string
          description: What to ask for.
        unit:
          type: string
          description: The unit of an answer that is typed without one; empty for a plain number.
        tolerance:
          type: number
          description: Relative.
          x-dimension: number
        form:
          type: string
          description: Where a formula is asked for.
          enum:
          - formula
        unknown:
          type: string
          description: 'Where an equation is asked for: its unknown.'
        let:
          description: Further names for that equation.
          type: object
          additionalProperties:
            type: string
      required:
      - label
      - quantity
      - tolerance
      - unit
    Exercise:
      description: An exercise, without its solution.
      type: object
      properties:
        text:
          type: string
          description: The problem in words.
        figure:
          type: string
          description: The problem's figure, as SVG.
        calculation:
          type: string
          description: The calculation to send to grade.
        input:
          description: The input to send to grade.
          type: object
          additionalProperties: true
        questions:
          type: array
          description: In the order in which they build on each other.
          items:
            $ref: '#/components/schemas/Question'
        fingerprint:
          type: string
          description: It changes with the problem, and with the questions' quantities, units and order. Store it with the
            seed.
      required:
      - calculation
      - figure
      - input
      - questions
      - text
    ExercisesAnswer:
      description: The exercises.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        exercises:
          type: array
          description: As many as asked for.
          items:
            $ref: '#/components/schemas/Exercise'
      required:
      - exercises
      - units
      - warnings
    SweepRequest:
      description: One request, run for every combination of some of its values.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        calculation:
          description: The calculation's name, such as 'column/check'.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        input:
          description: Its request.
          type: object
          additionalProperties: true
        vary:
          description: 'For each JSON pointer into the input, a list or a range of its values: at most 10000 combinations.
            The last varies fastest.'
          type: object
          additionalProperties:
            anyOf:
            - type: array
              minItems: 1
              items: {}
            - type: object
              description: Evenly spaced values, with both ends included.
              properties:
                from:
                  description: The first value.
                  anyOf:
                  - type: string
                  - type: number
                to:
                  description: The last value.
                  anyOf:
                  - type: string
                  - type: number
                step:
                  description: The distance between values; the last one may be less.
                  anyOf:
                  - type: string
                  - type: number
                count:
                  description: The number of values.
                  type: integer
              required:
              - from
              - to
              additionalProperties: false
          minProperties: 1
          maxProperties: 8
        select:
          type: array
          description: JSON pointers to single values of the answer, or /warnings for the codes of each row's warnings.
          minItems: 1
          maxItems: 50
          items:
            description: A pointer.
            type: string
            minLength: 1
            maxLength: 200
      required:
      - calculation
      - input
      - select
      - vary
      additionalProperties: false
    FailedRow:
      description: A row whose request was refused.
      type: object
      properties:
        row:
          type: integer
          description: Its index in rows.
          x-dimension: number
        code:
          type: string
          description: The error's code.
        detail:
          type: string
          description: The error's detail.
      required:
      - code
      - detail
      - row
    SweepAnswer:
      description: The table.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        columns:
          type: array
          description: The varied pointers, then the selected ones.
          items:
            type: string
            description: A pointer.
        rows:
          type: array
          description: Varied values as given; null where a row failed.
          items:
            type: array
            description: A row.
            items:
              description: A value.
        failures:
          type: array
          description: The rows that were refused, and why.
          items:
            $ref: '#/components/schemas/FailedRow'
      required:
      - columns
      - failures
      - rows
      - units
      - warnings
    SeekRequest:
      description: The value of one quantity in a request at which a result meets a target.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        calculation:
          description: The calculation's name, such as 'column/check'.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        input:
          description: Its request.
          type: object
          additionalProperties: true
        vary:
          description: A JSON pointer to a quantity or a symbol of the input.
          type: string
          minLength: 1
          maxLength: 200
        between:
          type: array
          description: Where the search starts, and where it ends.
          minItems: 2
          maxItems: 2
          items:
            description: A quantity, as the input would take it.
            anyOf:
            - type: string
            - type: number
        select:
          description: A JSON pointer to a number of the answer.
          type: string
          minLength: 1
          maxLength: 200
        equals:
          description: 'The target: a quantity of that number''s dimension.'
          anyOf:
          - type: string
          - type: number
      required:
      - between
      - calculation
      - equals
      - input
      - select
      - vary
      additionalProperties: false
    SeekAnswer:
      description: What was sought.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        value:
          description: The first from the start that meets the target, in the input's units.
          type: number
        answer:
          description: The calculation's answer with that value.
          type: object
          additionalProperties: true
      required:
      - answer
      - units
      - value
      - warnings
    ConvertRequest:
      description: A request to write in `units`; without them it keeps its own. It need not be complete.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        calculation:
          description: The calculation's name, such as 'column/check'.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
        input:
          description: Its request.
          type: object
          additionalProperties: true
      required:
      - calculation
      - input
      additionalProperties: false
    Reading:
      description: How a text was read.
      type: object
      properties:
        value:
          description: In the units of the converted request.
          type: number
        unit:
          type: string
          description: That of the value; empty for a plain number.
        read_as:
          type: string
          description: 'For people: the formula with its brackets, if it is one, and the value with its unit.'
      required:
      - read_as
      - unit
      - value
    ConvertAnswer:
      description: The same problem in other units.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        input:
          description: The request. Bare numbers are converted; a text with its own unit, or in symbols, stays.
          type: object
          additionalProperties: true
        readings:
          type: object
          description: Each quantity that was given as a text and can be read, by its JSON pointer.
          additionalProperties:
            $ref: '#/components/schemas/Reading'
      required:
      - input
      - readings
      - units
      - warnings
    Inner:
      description: A request for a calculation.
      type: object
      properties:
        calculation:
          description: The calculation's name, such as 'column/check'.
          type: string
          minLength: 1
          maxLength: 128
          enum:
          - column/check
          - column/size
          - column/eigenvalues
          - column/eccentric
          - beam/buckling
          - beam/check
          - beam/size
          - sections/properties
          - sections/compare
          - thermal
          - snap-through
          - frame/buckling
          - frame/first-order
          - frame/second-order
          - frame/redistribution
          - frame/path
          - frame/design
          - space/buckling
          - space/first-order
          - space/second-order
          - grade
          - exercises
          - sweep
          - seek
          - convert
        input:
          description: Its request.
          type: object
          additionalProperties: true
        id:
          description: Your own name for this request. Its result repeats it.
          anyOf:
          - type: string
            minLength: 1
            maxLength: 128
          - type: integer
      required:
      - calculation
      - input
      additionalProperties: false
    BatchRequest:
      description: Many requests. Units, language and the like given here hold for each that has none of its own.
      type: object
      properties:
        units:
          description: The system of all bare numbers, in and out. N and m unless given.
          x-usual: true
          $ref: '#/components/schemas/Units'
        decimal_mark:
          description: Settles typed numbers that could be read two ways, such as '1,200 kN'.
          type: string
          enum:
          - .
          - ','
        explain:
          default: false
          description: Add the worked solution as `steps`.
          type: boolean
        mathml:
          default: false
          description: With `explain`, give each step's formulas as MathML too, which browsers show without a library.
          type: boolean
        language:
          default: en
          description: The language of errors, warnings, steps, feedback and pictures.
          type: string
          enum:
          - en
          - de
        requests:
          type: array
          description: Any but batch itself.
          minItems: 0
          maxItems: 1000
          items:
            description: A request.
            $ref: '#/components/schemas/Inner'
      required:
      - requests
      additionalProperties: false
    BatchResult:
      description: The result of one request.
      type: object
      properties:
        id:
          description: The request's id, if it has one.
          type:
          - string
          - integer
        status:
          type: integer
          description: The HTTP status that it would have had alone.
          x-dimension: number
        body:
          description: Its answer, or its problem details.
          type: object
          additionalProperties: true
      required:
      - body
      - status
    Summary:
      description: How many requests of a batch came to each end.
      type: object
      properties:
        passed:
          type: integer
          description: Answers whose `passes` is true.
          x-dimension: number
        failed:
          type: integer
          description: Answers whose `passes` is false.
          x-dimension: number
        undecided:
          type: integer
          description: Answers whose `passes` is null or absent.
          x-dimension: number
        refused:
          type: integer
          description: Requests that got an error in place of an answer.
          x-dimension: number
      required:
      - failed
      - passed
      - refused
      - undecided
    BatchAnswer:
      description: The results.
      type: object
      properties:
        units:
          description: The system of the numbers in this answer.
          $ref: '#/components/schemas/UnitsUsed'
        warnings:
          type: array
          description: Where the theory may not hold, or the input looks mistaken.
          items:
            $ref: '#/components/schemas/Caution'
        steps:
          type: array
          description: The worked solution, under `explain`.
          items:
            $ref: '#/components/schemas/Step'
        results:
          type: array
          description: In the order of the requests.
          items:
            $ref: '#/components/schemas/BatchResult'
        summary:
          description: The number of requests that passed, failed, are undecided or were refused.
          $ref: '#/components/schemas/Summary'
      required:
      - results
      - summary
      - units
      - warnings
    TetmajerLine:
      description: Tetmajer's buckling stress a − b·λ + c·λ².
      type: object
      properties:
        a:
          type: number
          description: The stress at λ = 0.
          x-dimension: force/length^2
        b:
          type: number
          description: The fall of the stress with λ.
          x-dimension: force/length^2
        c:
          type: number
          description: The factor of λ².
          x-dimension: force/length^2
        limit_slenderness:
          type: number
          description: Euler's formula holds from here on.
          x-dimension: number
      required:
      - a
      - b
      - c
      - limit_slenderness
    Preset:
      description: A known material.
      type: object
      properties:
        preset:
          type: string
          description: Its name.
        aliases:
          type: array
          description: Its other names.
          items:
            type: string
            description: Another name.
        E:
          type: number
          description: Young's modulus.
          x-dimension: force/length^2
        G:
          type: number
          description: The shear modulus.
          x-dimension: force/length^2
        yield_strength:
          type:
          - number
          - 'null'
          description: The yield strength.
          x-dimension: force/length^2
        thermal_expansion:
          type:
          - number
          - 'null'
          description: The coefficient of thermal expansion.
          x-dimension: 1/temperature
        density:
          type: number
          description: In kg/m³, whatever the units.
          x-dimension: number
        tetmajer:
          description: Tetmajer's line.
          anyOf:
          - $ref: '#/components/schemas/TetmajerLine'
          - type: 'null'
        yield_by_thickness:
          type: array
          description: How the yield strength falls with thickness under a design code.
          items:
            $ref: '#/components/schemas/YieldStep'
      required:
      - E
      - G
      - aliases
      - density
      - preset
      - tetmajer
      - thermal_expansion
      - yield_by_thickness
      - yield_strength
    MaterialList:
      description: The material presets.
      type: object
      properties:
        units:
          description: The system of the numbers.
          $ref: '#/components/schemas/UnitsUsed'
        materials:
          type: array
          description: The presets.
          items:
            $ref: '#/components/schemas/Preset'
      required:
      - materials
      - units
    CatalogueSection:
      description: A section of the catalogue.
      type: object
      properties:
        shape:
          type: string
          description: The shape; for a catalogue section, the one it has.
        name:
          type: string
          description: Its name in the catalogue.
        family:
          type: string
          description: Its family.
        diameter:
          type: number
          description: The outer diameter.
          x-dimension: length
        side:
          type: number
          description: The side of a square.
          x-dimension: length
        width:
          type: number
          description: The size along y.
          x-dimension: length
        height:
          type: number
          description: The size along z.
          x-dimension: length
        thickness:
          type: number
          description: The wall.
          x-dimension: length
        web_thickness:
          type: number
          description: The web.
          x-dimension: length
        flange_thickness:
          type: number
          description: The flanges.
          x-dimension: length
        bottom_width:
          type: number
          description: The width of the bottom flange, where the two differ.
          x-dimension: length
        bottom_flange_thickness:
          type: number
          description: Its thickness.
          x-dimension: length
        root_radius:
          type: number
          description: The fillets.
          x-dimension: length
        toe_radius:
          type: number
          description: The inner edges of legs or flanges.
          x-dimension: length
        outer_radius:
          type: number
          description: The outer corners of a hollow section.
          x-dimension: length
        inner_radius:
          type: number
          description: The inner corners of a hollow section.
          x-dimension: length
        area:
          type: number
          description: The area.
          x-dimension: area
        Iy:
          type: number
          description: The second moment of area about y.
          x-dimension: length^4
        Iz:
          type: number
          description: The second moment of area about z.
          x-dimension: length^4
        I_min:
          type: number
          description: The least second moment of area, about the minor principal axis.
          x-dimension: length^4
        I_max:
          type: number
          description: The greatest, where y and z are not principal axes.
          x-dimension: length^4
        Iyz:
          type: number
          description: The product of inertia ∫y·z dA, where it is not 0.
          x-dimension: length^4
        iy:
          type: number
          description: The radius of gyration about y.
          x-dimension: length
        iz:
          type: number
          description: The radius of gyration about z.
          x-dimension: length
        manufacture:
          type: string
          description: How it is taken to be made.
        kg_per_m:
          type: number
          description: Its mass in kg/m, at 7850 kg/m³.
          x-dimension: number
      required:
      - I_min
      - Iy
      - Iz
      - area
      - family
      - iy
      - iz
      - kg_per_m
      - manufacture
      - shape
    SectionList:
      description: The catalogue.
      type: object
      properties:
        units:
          description: The system of the numbers.
          $ref: '#/components/schemas/UnitsUsed'
        sections:
          type: array
          description: By family and size.
          items:
            $ref: '#/components/schemas/CatalogueSection'
      required:
      - sections
      - units
    Topic:
      description: A topic for exercises.
      type: object
      properties:
        topic:
          type: string
          description: The name to send to exercises.
        title:
          type: string
          description: What it is about.
        calculation:
          type: string
          description: The calculation that solves it.
      required:
      - calculation
      - title
      - topic
    TopicList:
      description: The topics for exercises.
      type: object
      properties:
        topics:
          type: array
          description: The topics.
          items:
            $ref: '#/components/schemas/Topic'
      required:
      - topics
    Health:
      description: The service is up.
      type: object
      properties:
        status:
          type: string
          description: Always 'ok'.
          enum:
          - ok
        version:
          type: string
          description: Knick's version.
      required:
      - status
      - version
  responses:
    Error400:
      description: 'Refused: malformed_json, bad_request.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error401:
      description: 'Refused: unauthorized.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error403:
      description: 'Refused: forbidden.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error406:
      description: 'Refused: not_acceptable.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error413:
      description: 'Refused: too_large.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error422:
      description: 'Refused: invalid_input, ambiguous_number, limit_exceeded, mechanism, above_critical_load, no_solution,
        not_converged, exercise_changed.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error500:
      description: 'Refused: internal_error.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
    Error503:
      description: 'Refused: busy, unavailable.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDetails'
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: If keys are set.
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key

"""Every calculation. Routes, the OpenAPI document, batches, the command line, grader and workbench read this."""

from service.calculations.column_check import COLUMN_CHECK
from service.calculations.column_eccentric import COLUMN_ECCENTRIC
from service.calculations.column_eigenvalues import COLUMN_EIGENVALUES
from service.calculations.column_size import COLUMN_SIZE
from service.calculations.frame_buckling import FRAME_BUCKLING
from service.calculations.frame_path import FRAME_PATH
from service.calculations.frame_redistribution import FRAME_REDISTRIBUTION
from service.calculations.frame_second_order import FRAME_SECOND_ORDER
from service.calculations.sections_compare import SECTIONS_COMPARE
from service.calculations.snap_through import SNAP_THROUGH
from service.calculations.thermal import THERMAL

CALCULATIONS = {
    calculation.name: calculation
    for calculation in (
        COLUMN_CHECK,
        COLUMN_SIZE,
        COLUMN_EIGENVALUES,
        COLUMN_ECCENTRIC,
        SECTIONS_COMPARE,
        THERMAL,
        SNAP_THROUGH,
        FRAME_BUCKLING,
        FRAME_SECOND_ORDER,
        FRAME_REDISTRIBUTION,
        FRAME_PATH,
    )
}

# Push the image to your registry, name it below, and: kubectl apply -f deploy/kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: knick
spec:
  # No replicas here: the autoscaler sets them.
  selector:
    matchLabels: {app: knick}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app: knick}
    spec:
      automountServiceAccountToken: false
      # A Service named knick would otherwise set KNICK_PORT to a URL.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 110
      securityContext:
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: knick
          image: knick:0.2.0
          ports:
            - {name: http, containerPort: 8000}
          env:
            - {name: KNICK_WORKERS, value: "2"}
          envFrom:
            - secretRef: {name: knick-keys, optional: true}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {memory: 2560Mi}
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            initialDelaySeconds: 15
            periodSeconds: 20
            timeoutSeconds: 15
            failureThreshold: 5
          lifecycle:
            # Lets the Service stop sending requests before gunicorn stops taking them.
            preStop:
              exec: {command: [sleep, "5"]}
          securityContext:
            runAsNonRoot: true
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {medium: Memory, sizeLimit: 64Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: knick
spec:
  selector: {app: knick}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: knick
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: knick}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 70}

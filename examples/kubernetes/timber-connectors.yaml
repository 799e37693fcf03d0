# Set the image to one that you have built, and point your gateway at the Service, stripping /timber.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: timber-connectors
spec:
  replicas: 2
  selector:
    matchLabels: {app: timber-connectors}
  strategy:
    rollingUpdate: {maxUnavailable: 0}
  template:
    metadata:
      labels: {app: timber-connectors}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "8000"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      containers:
        - name: service
          image: timber-connectors:0.1.0
          env:
            - {name: TIMBER_ROOT_PATH, value: /timber}
          ports:
            - {name: http, containerPort: 8000}
          readinessProbe:
            httpGet: {path: /health, port: http}
            periodSeconds: 5
          livenessProbe:
            httpGet: {path: /health, port: http}
            initialDelaySeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Time for the gateway to stop sending before the service stops listening.
            preStop:
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            limits: {memory: 1Gi}
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
            seccompProfile: {type: RuntimeDefault}
---
apiVersion: v1
kind: Service
metadata:
  name: timber-connectors
spec:
  selector: {app: timber-connectors}
  ports:
    - {name: http, port: 80, targetPort: http}

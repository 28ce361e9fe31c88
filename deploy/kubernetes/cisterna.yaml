# Needs the secret `cisterna`, with the keys redis-url and api-keys. See docs/deployment.md.
apiVersion: apps/v1
kind: Deployment
metadata: {name: cisterna-gateway}
spec:
  replicas: 2
  strategy: {rollingUpdate: {maxUnavailable: 0}}
  selector: {matchLabels: {app: cisterna-gateway}}
  template:
    metadata:
      labels: {app: cisterna-gateway}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      # Its variables for a service named cisterna would replace CISTERNA_PORT.
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true}
      # The pause below, and the 22 s that a gateway may take to drain.
      terminationGracePeriodSeconds: 45
      containers:
        - name: gateway
          image: cisterna:0.2.0
          command: [cisterna, gateway]
          env:
            - {name: CISTERNA_REDIS_URL, valueFrom: {secretKeyRef: {name: cisterna, key: redis-url}}}
            - {name: CISTERNA_HOST, value: 0.0.0.0}
            - {name: CISTERNA_PORT, value: "50051"}
            - {name: CISTERNA_METRICS_PORT, value: "9464"}
            - {name: CISTERNA_HTTP_PORT, value: "8780"}
            - {name: CISTERNA_API_KEYS_FILE, value: /run/cisterna/api-keys}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: http, containerPort: 8780}
            - {name: metrics, containerPort: 9464}
          # New calls still arrive until the Service has dropped this pod.
          lifecycle: {preStop: {exec: {command: [sleep, "10"]}}}
          readinessProbe:
            {exec: {command: [cisterna, health, gateway]}, timeoutSeconds: 8, periodSeconds: 5, failureThreshold: 2}
          livenessProbe: {tcpSocket: {port: grpc}, initialDelaySeconds: 20}
          resources: {requests: {cpu: 500m, memory: 384Mi}, limits: {memory: 2Gi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: keys, mountPath: /run/cisterna, readOnly: true}]
      volumes:
        - name: keys
          secret: {secretName: cisterna, items: [{key: api-keys, path: api-keys}]}
---
apiVersion: v1
kind: Service
metadata: {name: cisterna}
spec:
  selector: {app: cisterna-gateway}
  ports: [{name: grpc, port: 50051}, {name: http, port: 8780}, {name: metrics, port: 9464}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: cisterna-gateway}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app: cisterna-gateway}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: cisterna-worker}
spec:
  selector: {matchLabels: {app: cisterna-worker}}
  template:
    metadata:
      labels: {app: cisterna-worker}
    spec:
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true}
      # Longer than CISTERNA_JOB_SECONDS, so that a worker which is scaled away ends its jobs.
      terminationGracePeriodSeconds: 960
      containers:
        - name: worker
          image: cisterna:0.2.0
          command: [cisterna, worker]
          env:
            - {name: CISTERNA_REDIS_URL, valueFrom: {secretKeyRef: {name: cisterna, key: redis-url}}}
            - {name: CISTERNA_WORKERS, value: "2"}
            - {name: CISTERNA_JOB_SECONDS, value: "900"}
          readinessProbe: {exec: {command: [cisterna, health, worker]}, timeoutSeconds: 8}
          resources: {requests: {cpu: "2", memory: 2Gi}, limits: {memory: 7Gi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}

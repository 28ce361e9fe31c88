# Needs the secret `cisterna`, with the keys redis-url and api-keys. See docs/deployment.md.
apiVersion: apps/v1
kind: Deployment
metadata: {name: cisterna-gateway}
spec:
  replicas: 2
  selector: {matchLabels: {app: cisterna-gateway}}
  template:
    metadata:
      labels: {app: cisterna-gateway}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      # Its variables for a service named cisterna would replace CISTERNA_PORT.
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true}
      containers:
        - name: gateway
          image: cisterna:0.2.0
          command: [cisterna, gateway]
          env:
            - {name: CISTERNA_REDIS_URL, valueFrom: {secretKeyRef: {name: cisterna, key: redis-url}}}
            - {name: CISTERNA_HOST, value: 0.0.0.0}
            - {name: CISTERNA_PORT, value: "50051"}
            - {name: CISTERNA_METRICS_PORT, value: "9464"}
            - {name: CISTERNA_API_KEYS_FILE, value: /run/cisterna/api-keys}
          ports: [{name: grpc, containerPort: 50051}, {name: metrics, containerPort: 9464}]
          readinessProbe: {exec: {command: [cisterna, health, gateway]}, timeoutSeconds: 8}
          livenessProbe: {tcpSocket: {port: grpc}, initialDelaySeconds: 20}
          resources: {requests: {cpu: 500m, memory: 256Mi}, limits: {memory: 1Gi}}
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
  ports: [{name: grpc, port: 50051}, {name: metrics, port: 9464}]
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
      terminationGracePeriodSeconds: 300
      containers:
        - name: worker
          image: cisterna:0.2.0
          command: [cisterna, worker]
          env:
            - {name: CISTERNA_REDIS_URL, valueFrom: {secretKeyRef: {name: cisterna, key: redis-url}}}
            - {name: CISTERNA_WORKERS, value: "2"}
          readinessProbe: {exec: {command: [cisterna, health, worker]}, timeoutSeconds: 8}
          resources: {requests: {cpu: "2", memory: 2Gi}, limits: {memory: 7Gi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}

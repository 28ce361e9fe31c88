# Needs KEDA, and a Prometheus that scrapes the gateways. KEDA runs in its own namespace, so give
# Prometheus' full name.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: cisterna-worker}
spec:
  scaleTargetRef: {name: cisterna-worker}
  minReplicaCount: 1
  maxReplicaCount: 20
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: 300
          policies: [{type: Pods, value: 1, periodSeconds: 60}]
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc.cluster.local:9090
        query: max(cisterna_queue_depth{queue="light"})
        threshold: "500"
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc.cluster.local:9090
        query: max(cisterna_queue_depth{queue="heavy"})
        threshold: "4"
    # Keeps the workers that are busy once the queues are empty. The threshold is CISTERNA_WORKERS.
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc.cluster.local:9090
        query: max(cisterna_jobs_running)
        threshold: "2"

# Needs KEDA, and a Prometheus that scrapes the gateways.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: cisterna-worker}
spec:
  scaleTargetRef: {name: cisterna-worker}
  minReplicaCount: 1
  maxReplicaCount: 20
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(cisterna_queue_depth{queue="light"})
        threshold: "500"
    - type: prometheus
      metadata:
        serverAddress: http://prometheus:9090
        query: max(cisterna_queue_depth{queue="heavy"})
        threshold: "4"

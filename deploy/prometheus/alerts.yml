groups:
- name: cisterna
  rules:
  - alert: CisternaGatewayDown
    expr: absent(up{job="cisterna"} == 1)
    for: 2m
    labels: {severity: critical}
    annotations: {summary: No gateway can be scraped}
  - alert: CisternaStoreDown
    expr: max(cisterna_store_up) == 0
    for: 1m
    labels: {severity: critical}
    annotations: {summary: No gateway reaches Redis}
  - alert: CisternaStoreFilling
    expr: max(cisterna_store_bytes) / max(cisterna_store_limit_bytes > 0) > 0.8
    for: 5m
    labels: {severity: warning}
    annotations: {summary: Redis is over 80 % full}
  - alert: CisternaNoWorkers
    expr: max(cisterna_workers_live) == 0
    for: 2m
    labels: {severity: critical}
    annotations: {summary: No worker is alive}
  - alert: CisternaQueueStale
    expr: max(cisterna_queue_oldest_seconds) > 900
    for: 5m
    labels: {severity: warning}
    annotations: {summary: A job has waited for over 15 minutes}
  - alert: CisternaRetrying
    expr: max(increase(cisterna_retries_total[10m])) > 5
    for: 5m
    labels: {severity: warning}
    annotations: {summary: Attempts are being lost}
  - alert: CisternaStoreUnsafe
    expr: max by (cause) (cisterna_store_unsafe) == 1
    for: 5m
    labels: {severity: warning}
    annotations: {summary: Redis is set up so as to lose jobs}
  # In these two, the second line is for errors that came before the first scrape.
  - alert: CisternaInternalErrors
    expr: >-
      sum(increase(cisterna_rpcs_total{code="INTERNAL"}[10m])) > 0
      or sum(cisterna_rpcs_total{code="INTERNAL"} unless cisterna_rpcs_total offset 10m) > 0
    for: 1m
    labels: {severity: warning}
    annotations: {summary: RPCs fail with INTERNAL}
  - alert: CisternaJobInternalErrors
    expr: >-
      max(increase(cisterna_job_internal_errors_total[10m])) > 0
      or (max(cisterna_job_internal_errors_total) > 0 unless max(cisterna_job_internal_errors_total offset 10m))
    for: 1m
    labels: {severity: warning}
    annotations: {summary: Stored jobs fail with INTERNAL}

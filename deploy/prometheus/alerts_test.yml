rule_files: [alerts.yml]
tests:
- interval: 1m
  input_series:
  - {series: 'up{job="cisterna"}', values: '0x30'}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaGatewayDown
    exp_alerts:
    - exp_labels: {severity: critical}
      exp_annotations: {summary: No gateway can be scraped}
- interval: 1m
  input_series:
  - {series: 'up{job="cisterna"}', values: 1x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaGatewayDown
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: cisterna_store_up, values: '0x30'}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaStoreDown
    exp_alerts:
    - exp_labels: {severity: critical}
      exp_annotations: {summary: No gateway reaches Redis}
- interval: 1m
  input_series:
  - {series: cisterna_store_up, values: 1x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaStoreDown
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: cisterna_store_bytes, values: 90x30}
  - {series: cisterna_store_limit_bytes, values: 100x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaStoreFilling
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: Redis is over 80 % full}
- interval: 1m
  input_series:
  - {series: cisterna_store_bytes, values: 90x30}
  - {series: cisterna_store_limit_bytes, values: '0x30'}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaStoreFilling
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: cisterna_workers_live, values: '0x30'}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaNoWorkers
    exp_alerts:
    - exp_labels: {severity: critical}
      exp_annotations: {summary: No worker is alive}
- interval: 1m
  input_series:
  - {series: cisterna_workers_live, values: 2x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaNoWorkers
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: cisterna_queue_oldest_seconds, values: 0+120x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaQueueStale
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: A job has waited for over 15 minutes}
- interval: 1m
  input_series:
  - {series: cisterna_queue_oldest_seconds, values: 20x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaQueueStale
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: cisterna_retries_total, values: 0+2x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaRetrying
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: Attempts are being lost}
- interval: 1m
  input_series:
  - {series: cisterna_retries_total, values: 9x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaRetrying
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: 'cisterna_rpcs_total{code="INTERNAL"}', values: 0+1x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaInternalErrors
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: RPCs fail with INTERNAL}
- interval: 1m
  input_series:
  - {series: 'cisterna_rpcs_total{code="OK"}', values: 0+1x30}
  alert_rule_test:
  - eval_time: 20m
    alertname: CisternaInternalErrors
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: 'cisterna_rpcs_total{code="INTERNAL"}', values: _x5 1x30}
  alert_rule_test:
  - eval_time: 9m
    alertname: CisternaInternalErrors
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: RPCs fail with INTERNAL}
- interval: 1m
  input_series:
  - {series: 'cisterna_rpcs_total{code="INTERNAL"}', values: _x5 1x30}
  alert_rule_test:
  - eval_time: 25m
    alertname: CisternaInternalErrors
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: 'cisterna_job_internal_errors_total', values: 0x15 1x30}
  alert_rule_test:
  - eval_time: 19m
    alertname: CisternaJobInternalErrors
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: Stored jobs fail with INTERNAL}
- interval: 1m
  input_series:
  - {series: 'cisterna_job_internal_errors_total', values: _x5 1x30}
  alert_rule_test:
  - eval_time: 9m
    alertname: CisternaJobInternalErrors
    exp_alerts:
    - exp_labels: {severity: warning}
      exp_annotations: {summary: Stored jobs fail with INTERNAL}
- interval: 1m
  input_series:
  - {series: 'cisterna_job_internal_errors_total', values: 1x30}
  alert_rule_test:
  - eval_time: 25m
    alertname: CisternaJobInternalErrors
    exp_alerts: []
- interval: 1m
  input_series:
  - {series: 'cisterna_store_unsafe{cause="evicts"}', values: 1x30}
  alert_rule_test:
  - eval_time: 9m
    alertname: CisternaStoreUnsafe
    exp_alerts:
    - exp_labels: {severity: warning, cause: evicts}
      exp_annotations: {summary: Redis is set up so as to lose jobs}
- interval: 1m
  input_series:
  - {series: 'cisterna_store_unsafe{cause="evicts"}', values: 0x30}
  alert_rule_test:
  - eval_time: 9m
    alertname: CisternaStoreUnsafe
    exp_alerts: []

-- Keys: job:ID, leases, queue:NAME:LANE, lanes:NAME, wake:NAME.
-- Queues an attempt again whose process has died. With a verdict, the next claim fails it.
local id, attempt, verdict = ARGV[1], tonumber(ARGV[2]), ARGV[3]
local job = record(id)
if job.state == 'RUNNING' and job.attempts == attempt then
  enqueue(id)
  count('retries')
  if verdict ~= '' then
    redis.call('HSET', key('job', id), 'verdict', verdict)
  end
end

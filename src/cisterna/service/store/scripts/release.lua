-- Queues an attempt again whose process has died. With a verdict, the next claim fails it; the
-- verdict stands even if the lease ran out first, as it does while Redis is down.
local id, created, attempt, verdict = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4]
local job = record(id)
if job.live and job.created == created and job.attempts == attempt then
  write_even_if_full()
  if verdict ~= '' then
    redis.call('HSET', key('job', id), 'verdict', verdict)
  end
  if job.state == 'RUNNING' then
    enqueue(id)
    count('retries')
  end
end

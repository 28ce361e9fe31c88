-- Keys: leases, expiries, jobs, job:ID, queue:NAME, wake:NAME, stats.
-- Queues again or fails the jobs whose worker fell silent, replaces lost wake-ups, and drops
-- what is past its retention. Queue names follow the error among the arguments.
local most_attempts, exhausted = tonumber(ARGV[1]), ARGV[2]
local AT_ONCE = 1000

for _, id in ipairs(redis.call('ZRANGEBYSCORE', key('leases'), 0, whole(now), 'LIMIT', 0, AT_ONCE)) do
  if tonumber(redis.call('HGET', key('job', id), 'attempts')) < most_attempts then
    enqueue(id)
  else
    redis.call('HSET', key('job', id), 'outcome', exhausted)
    conclude(id, 'FAILED')
  end
end

for index = 3, #ARGV do
  local queue = ARGV[index]
  if redis.call('EXISTS', key('queue', queue)) > redis.call('EXISTS', key('wake', queue)) then
    wake(queue)
  end
end

for _, id in ipairs(redis.call('ZRANGEBYSCORE', key('expiries'), 0, whole(now), 'LIMIT', 0, AT_ONCE)) do
  forget(id)
end

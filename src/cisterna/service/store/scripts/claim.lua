-- Keys: lanes:NAME, queue:NAME:LANE, leases, job:ID.
-- Starts the oldest work of the lane that has waited longest for its turn, among the queues that
-- end the arguments. Work that is out of attempts is claimed too, for the worker to fail it.
local lease, most_attempts = ARGV[1], tonumber(ARGV[2])
local lane, served, queue
for index = 3, #ARGV do
  local first = redis.call('ZRANGE', key('lanes', ARGV[index]), 0, 0, 'WITHSCORES')
  if first[1] and (not lane or tonumber(first[2]) < served) then
    lane, served, queue = first[1], tonumber(first[2]), ARGV[index]
  end
end
if not lane then
  return nil
end
local id = redis.call('ZRANGE', key('queue', queue, lane), 0, 0)[1]
local job = record(id)
dequeue(id, job)
redis.call('ZADD', key('lanes', queue), 'XX', whole(now), lane)
redis.call('ZADD', key('leases'), whole(now + lease), id)
local format, analysis, verdict = unpack(redis.call('HMGET', key('job', id), 'format', 'analysis', 'verdict'))
local spent = (verdict or job.attempts >= most_attempts) and 1 or 0
local attempt = job.attempts + 1 - spent
redis.call('HSET', key('job', id), 'state', 'RUNNING', 'started', whole(now), 'attempts', attempt)
announce(id)
return {id, queue, attempt, now - job.created, format, analysis, job.batch and 1 or 0, spent, verdict or ''}

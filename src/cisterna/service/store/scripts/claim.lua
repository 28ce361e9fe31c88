-- Starts the oldest work of the lane that has waited longest for its turn, among the queues that
-- end the arguments. Work that is out of attempts is claimed too, for the worker to fail it.
local lease, most_attempts, build, only_small = ARGV[1], tonumber(ARGV[2]), ARGV[3], ARGV[4] == '1'
local LOOKED_AT = 50
local sweeps = LOOKED_AT

-- Sweeps away, as it goes, what has been cancelled and what Redis has lost.
local function oldest_in(queue, lanes, lane)
  while sweeps > 0 do
    local id = redis.call('ZRANGE', key('queue', queue, lane), 0, 0)[1]
    local job = id and record(id) or {}
    job.queue, job.lanes, job.lane = queue, lanes, lane
    if job.state == 'QUEUED' and is_wanted(job) then
      return id, job
    end
    sweeps = sweeps - 1
    dequeue(id or '', job)
    if not id then
      return nil
    elseif job.state == 'QUEUED' then
      drop_chunk(id, job)
    end
  end
end

local function offer(queue, lanes)
  local found = redis.call('ZRANGE', key(lanes, queue), 0, LOOKED_AT - 1, 'WITHSCORES')
  for index = 1, #found, 2 do
    if not found[index]:find(build, 1, true) then
      local id, job = oldest_in(queue, lanes, found[index])
      if id and (not only_small or redis.call('HGET', key('job', id), 'small') == '1') then
        return {id = id, job = job, served = tonumber(found[index + 1])}
      end
    end
  end
end

local best
for index = 5, #ARGV do
  for _, lanes in ipairs({'lanes', 'shelves'}) do
    local other = offer(ARGV[index], lanes)
    if other and (not best or other.served < best.served) then
      best = other
    end
  end
end
if not best then
  return nil
end

local id, job = best.id, best.job
dequeue(id, job)
redis.call('ZADD', key(job.lanes, job.queue), 'XX', whole(now), job.lane)
redis.call('ZADD', key('leases'), whole(now + lease), id)
local format, release, analysis, small, verdict = unpack(redis.call(
  'HMGET', key('job', id), 'format', 'release', 'analysis', 'small', 'verdict'))
local spent = (verdict or job.attempts >= most_attempts) and 1 or 0
local attempt = job.attempts + 1 - spent
redis.call('HSET', key('job', id), 'state', 'RUNNING', 'started', whole(now), 'attempts', attempt)
if not job.batch then
  announce(id)
end
return {
  id, job.created, attempt, job.queue, now - job.created, format, release or '', analysis,
  job.batch or '', small == '1' and 1 or 0, spent, verdict or '',
}

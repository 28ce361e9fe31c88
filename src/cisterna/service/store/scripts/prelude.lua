-- Put before every script. All keys start with `cisterna:`, and every ID with `TENANT:`.
--   job:ID            hash: the truth about one job, or about one chunk of a batch
--   batch:ID          hash: a batch's state and counts
--   results:ID        list: a batch's outcomes, compressed; a cursor is an index into it
--   chunks:ID         set: a batch's chunks that have not ended
--   queue:NAME:LANE   sorted set: queued ids by time of creation. Each tenant has a lane for
--                     single jobs and one for batches
--   lanes:NAME        sorted set: lanes with work, by when they were last served
--   leases            sorted set: running ids by the time their lease ends
--   jobs:TENANT       sorted set: kept jobs by time of creation
--   expiries          sorted set: ended jobs by the time they are dropped
--   batches           sorted set: batches by the time they are dropped
--   pending           hash: analyses that have not ended, by tenant
--   cache, cached     hash of results by content, and a sorted set of when each was stored
--   workers           sorted set: workers by the time they count as gone
--   stats             hash: counters for the metrics
--   wake:NAME         list: Celery's queue, whose messages only wake a worker
-- Times are microseconds by Redis' own clock, so no other clock has to agree with it.
local MOST_WAKE_UPS = 256

local function key(...)
  return 'cisterna:' .. table.concat({...}, ':')
end

local clock = redis.call('TIME')
local now = clock[1] * 1e6 + clock[2]

-- Lua would print a large number with an exponent.
local function whole(number)
  return string.format('%.0f', number)
end

local function count(name, amount)
  return redis.call('HINCRBY', key('stats'), name, whole(amount or 1))
end

local function tenant_of(id)
  return id:match('^[^:]+')
end

local function announce(id)
  redis.call('PUBLISH', key('changes'), id)
end

local function has_room(id, more, quota)
  return (redis.call('HGET', key('pending'), tenant_of(id)) or 0) + more <= tonumber(quota)
end

local function wake(queue)
  if redis.call('LLEN', key('wake', queue)) < MOST_WAKE_UPS then
    local tag = whole(now) .. '-' .. count('wake_ups')
    local message = WAKE_UP:gsub('@TAG@', tag):gsub('@QUEUE@', key('wake', queue))
    redis.call('LPUSH', key('wake', queue), message)
  end
end

local function record(id)
  local queue, created, batch, size, state, attempts = unpack(redis.call(
    'HMGET', key('job', id), 'queue', 'created', 'batch', 'size', 'state', 'attempts'))
  return {
    queue = queue, created = created, batch = batch, size = tonumber(size), state = state,
    attempts = tonumber(attempts), lane = tenant_of(id) .. (batch and ':batches' or ':jobs'),
    live = state == 'QUEUED' or state == 'RUNNING',
  }
end

local function enqueue(id)
  local job = record(id)
  redis.call('ZREM', key('leases'), id)
  redis.call('HSET', key('job', id), 'state', 'QUEUED')
  redis.call('ZADD', key('queue', job.queue, job.lane), job.created, id)
  redis.call('ZADD', key('lanes', job.queue), 'NX', 0, job.lane)
  count('depth ' .. job.queue, job.size)
  wake(job.queue)
  announce(id)
end

local function dequeue(id, job)
  local queue = key('queue', job.queue, job.lane)
  if redis.call('ZREM', queue, id) == 1 then
    count('depth ' .. job.queue, -job.size)
    if redis.call('EXISTS', queue) == 0 then
      redis.call('ZREM', key('lanes', job.queue), job.lane)
    end
  end
end

local function create(id, size, ...)
  redis.call('HSET', key('job', id), 'format', FORMAT, 'size', size, ...)
  redis.call('HINCRBY', key('pending'), tenant_of(id), size)
  enqueue(id)
end

-- Starts with a removal, which Redis allows when it is full; the script may then go on writing.
local function retire(id, job)
  redis.call('ZREM', key('leases'), id)
  dequeue(id, job)
  redis.call('HINCRBY', key('pending'), tenant_of(id), -job.size)
  if job.batch then
    redis.call('SREM', key('chunks', job.batch), id)
    redis.call('UNLINK', key('job', id))
  end
end

local function conclude(id, job, state)
  retire(id, job)
  redis.call('HSET', key('job', id), 'state', state, 'ended', whole(now))
  redis.call('ZADD', key('expiries'), whole(now + redis.call('HGET', key('job', id), 'kept')), id)
  announce(id)
end

local function cancel(id)
  local job = record(id)
  if job.live then
    conclude(id, job, 'CANCELLED')
    count('jobs ' .. redis.call('HGET', key('job', id), 'kind') .. ' cancelled')
  end
end

local function forget(id)
  redis.call('UNLINK', key('job', id))
  redis.call('ZREM', key('jobs', tenant_of(id)), id)
  redis.call('ZREM', key('expiries'), id)
end

local function batch_record(id)
  return redis.call('HMGET', key('batch', id), unpack(BATCH_FIELDS))
end

local function touch_batch(id)
  redis.call('ZADD', key('batches'), whole(now + redis.call('HGET', key('batch', id), 'kept')), id)
  announce(id)
end

local function forget_batch(id)
  redis.call('UNLINK', key('batch', id), key('results', id))
  redis.call('ZREM', key('batches'), id)
end

local function uncache(name)
  local bytes = redis.call('HSTRLEN', key('cache'), name)
  redis.call('HDEL', key('cache'), name)
  redis.call('ZREM', key('cached'), name)
  return count('cache_bytes', -bytes)
end

-- Put before every script. All keys start with `cisterna:`.
--   job:ID       hash: the record, and the truth about a job
--   queue:NAME   sorted set: queued ids by time of creation
--   leases       sorted set: running ids by the time their lease ends
--   jobs         sorted set: kept ids by time of creation
--   expiries     sorted set: ended ids by the time they are dropped
--   stats        hash: counters for the metrics
--   wake:NAME    list: Celery's queue, whose messages only wake a worker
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
  redis.call('HINCRBY', key('stats'), name, whole(amount or 1))
end

local function announce(id)
  redis.call('PUBLISH', key('changes'), id)
end

local function wake(queue)
  if redis.call('LLEN', key('wake', queue)) < MOST_WAKE_UPS then
    local tag = whole(now) .. '-' .. redis.call('HINCRBY', key('stats'), 'wake_ups', 1)
    local message = WAKE_UP:gsub('@TAG@', tag):gsub('@QUEUE@', key('wake', queue))
    redis.call('LPUSH', key('wake', queue), message)
  end
end

local function enqueue(id)
  local queue, created = unpack(redis.call('HMGET', key('job', id), 'queue', 'created'))
  redis.call('HSET', key('job', id), 'state', 'QUEUED')
  redis.call('ZREM', key('leases'), id)
  redis.call('ZADD', key('queue', queue), created, id)
  wake(queue)
  announce(id)
end

local function is_live(id)
  local state = redis.call('HGET', key('job', id), 'state')
  return state == 'QUEUED' or state == 'RUNNING'
end

local function conclude(id, state)
  local job = key('job', id)
  local queue, kind, kept = unpack(redis.call('HMGET', job, 'queue', 'kind', 'kept'))
  redis.call('HSET', job, 'state', state, 'ended', whole(now))
  redis.call('ZREM', key('queue', queue), id)
  redis.call('ZREM', key('leases'), id)
  redis.call('ZADD', key('expiries'), whole(now + kept), id)
  count('jobs ' .. kind .. ' ' .. state:lower())
  announce(id)
end

local function forget(id)
  redis.call('UNLINK', key('job', id))
  redis.call('ZREM', key('jobs'), id)
  redis.call('ZREM', key('expiries'), id)
end

-- Putting work in the queues, and taking it out.
local MOST_WAKE_UPS = 256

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
  local queue, created, batch, size, state, attempts, shelf = unpack(redis.call(
    'HMGET', key('job', id), 'queue', 'created', 'batch', 'size', 'state', 'attempts', 'shelf'))
  return {
    queue = queue, created = created, batch = batch, size = tonumber(size), state = state,
    attempts = tonumber(attempts), shelf = shelf, lanes = shelf and 'shelves' or 'lanes',
    lane = tenant_of(id) .. (batch and ':batches' or ':jobs') .. (shelf and ':' .. shelf or ''),
    live = state == 'QUEUED' or state == 'RUNNING',
  }
end

local function enqueue(id)
  local job = record(id)
  redis.call('ZREM', key('leases'), id)
  if job.queue then
    redis.call('HSET', key('job', id), 'state', 'QUEUED')
    redis.call('ZADD', key('queue', job.queue, job.lane), job.created, id)
    redis.call('ZADD', key(job.lanes, job.queue), 'NX', 0, job.lane)
    count('depth ' .. job.queue, job.size)
    wake(job.queue)
    if not job.batch then
      announce(id)
    end
  end
end

local function dequeue(id, job)
  local queue = key('queue', job.queue, job.lane)
  if redis.call('ZREM', queue, id) == 1 then
    count('depth ' .. job.queue, -(job.size or 0))
  end
  if redis.call('EXISTS', queue) == 0 then
    redis.call('ZREM', key(job.lanes, job.queue), job.lane)
  end
end

-- Work that a worker of 0.1.0 would fail goes on a shelf, where it does not look.
local function create(id, size, analysis, is_recent, ...)
  local format = format_for(analysis)
  redis.call('HSET', key('job', id), 'format', format, 'release', RELEASE, 'size', size,
    'analysis', analysis, ...)
  if is_recent or format > 1 then
    redis.call('HSETNX', key('job', id), 'shelf', '0.1.0')
  end
  redis.call('HINCRBY', key('pending'), tenant_of(id), size)
  enqueue(id)
end

local function disband(id)
  local outfit = redis.call('HGET', key('crew', id), 'outfit')
  if outfit then
    redis.call('UNLINK', key('crew', id), key('helping', id))
    redis.call('ZREM', key('crews', outfit), id)
  end
end

local function retire(id, job)
  redis.call('ZREM', key('leases'), id)
  disband(id)
  dequeue(id, job)
  redis.call('HINCRBY', key('pending'), tenant_of(id), -job.size)
  if job.batch then
    redis.call('SREM', key('chunks', job.batch), id)
    if redis.call('HGET', key('job', id), 'format') == '2' then
      local fields = pieces_of(redis.call('HGET', key('job', id), 'analysis'))
      redis.call('HDEL', key('pieces', 'batch', job.batch), 'nothing', unpack(fields))
    end
    redis.call('UNLINK', key('job', id))
  end
end

-- Reading, ending and removing jobs and batches.
local DROPPED_AT_ONCE = 50

-- A result that 0.1.0 stored whole, and that is large, is given by its size alone.
local function job_record(id)
  local values = redis.call('HMGET', key('job', id), unpack(JOB_FIELDS))
  local size = redis.call('HSTRLEN', key('job', id), 'outcome')
  if size > PIECE_BYTES and redis.call('HGET', key('job', id), 'state') == 'SUCCEEDED' then
    table.insert(values, size)
  else
    table.insert(values, redis.call('HGET', key('job', id), 'outcome') or '')
  end
  return values
end

local function conclude(id, job, state)
  retire(id, job)
  redis.call('HSET', key('job', id), 'state', state, 'ended', whole(now))
  redis.call('HDEL', key('job', id), 'progress')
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
  redis.call('UNLINK', key('job', id), key('pieces', 'job', id))
  redis.call('ZREM', key('jobs', tenant_of(id)), id)
  redis.call('ZREM', key('expiries'), id)
end

local function batch_record(id)
  return redis.call('HMGET', key('batch', id), unpack(BATCH_FIELDS))
end

local function batch_state(id)
  return redis.call('HGET', key('batch', id), 'state')
end

-- Its items that have neither succeeded nor failed.
local function unfinished(id)
  local counts = redis.call('HMGET', key('batch', id), 'accepted', 'succeeded', 'failed')
  return counts[1] - counts[2] - counts[3]
end

local function touch_batch(id)
  redis.call('ZADD', key('batches'), whole(now + redis.call('HGET', key('batch', id), 'kept')), id)
  announce(id)
end

local function add_results(id, entry, succeeded, failed)
  local index = redis.call('RPUSH', key('results', id), entry) - 1
  redis.call('SETRANGE', key('stamps', id), 8 * index, struct.pack('>d', now))
  redis.call('HINCRBY', key('batch', id), 'entries', 1)
  redis.call('HINCRBY', key('batch', id), 'succeeded', succeeded)
  redis.call('HINCRBY', key('batch', id), 'failed', failed)
  if format_for(entry) > 1 then
    redis.call('HSET', key('batch', id), 'format', format_for(entry))
  end
end

local function forget_batch(id)
  redis.call('UNLINK', key('batch', id), key('results', id), key('stamps', id), key('contents', id),
    key('pieces', 'batch', id))
  redis.call('ZREM', key('batches'), id)
  redis.call('ZREM', key('batches', tenant_of(id)), id)
end

local function is_wanted(job)
  if job.live and job.batch then
    local state = batch_state(job.batch)
    return state == 'OPEN' or state == 'RUNNING'
  end
  return job.live
end

local function drop_chunk(id, job)
  retire(id, job)
  if batch_state(job.batch) then
    redis.call('HINCRBY', key('batch', job.batch), 'dropped', job.size)
  end
end

-- Goes on with a cancelled batch's chunks. Returns whether any are left.
local function drop_some(id)
  for _, chunk in ipairs(redis.call('SPOP', key('chunks', id), DROPPED_AT_ONCE)) do
    local job = record(chunk)
    if job.live then
      drop_chunk(chunk, job)
    end
  end
  if redis.call('EXISTS', key('chunks', id)) == 1 then
    return true
  end
  redis.call('SREM', key('dropping'), id)
  local state, dropped, doomed = unpack(redis.call('HMGET', key('batch', id), 'state', 'dropped', 'doomed'))
  if state then
    -- Items that Redis has lost would otherwise count against the quota for ever.
    redis.call('HINCRBY', key('pending'), tenant_of(id), whole((dropped or 0) - unfinished(id)))
  end
  if doomed then
    forget_batch(id)
  end
  return false
end

-- The three preludes are put before every script. No script may take much over a millisecond for
-- each hundred records, or touch more than a few hundred: Redis serves nobody else meanwhile.
-- All keys start with `cisterna:`, and every ID with `TENANT:`.
--   job:ID            hash: the truth about one job, or about one chunk of a batch
--   batch:ID          hash: a batch's state and counts
--   results:ID        list: a batch's outcomes, compressed; a cursor is an index into it
--   stamps:ID         string: when each of those was written, to tell a list that was rewritten
--   contents:ID       string: the fingerprint of each of a batch's items
--   chunks:ID         set: a batch's chunks that have not ended
--   pieces:job:ID     hash: the pieces of a job's large values; likewise pieces:batch:ID
--   queue:NAME:LANE   sorted set: queued ids by time of creation. Each tenant has a lane for
--                     single jobs and one for batches
--   lanes:NAME        sorted set: lanes with work, by when they were last served
--   shelves:NAME      the same, for work that some builds cannot run. The lane names them
--   leases            sorted set: running ids by the time their lease ends
--   jobs:TENANT       sorted set: kept jobs by time of creation; likewise batches:TENANT
--   expiries          sorted set: ended jobs by the time they are dropped
--   batches           sorted set: batches by the time they are dropped
--   dropping          set: cancelled batches whose chunks are still being removed
--   pending           hash: analyses that have not ended, by tenant
--   cache, cached     hash of results by content, and a sorted set of when each was stored
--   workers           sorted set: workers by the time they count as gone
--   crew:ID           hash: the parts of a job that idle processes may work out, and their answers
--   helping:ID        sorted set: those that helpers have, by the time their lease ends
--   crews:OUTFIT      sorted set: jobs with a crew, by when they were last served. An outfit is a
--                     hash of a worker's build and limits
--   slots:OUTFIT      sorted set: each worker's number of processes for heavy work, and its name
--   stats             hash: counters for the metrics
--   health            string: written only to learn whether Redis is full
--   wake:NAME         list: Celery's queue, whose messages only wake a worker
-- Times are microseconds by Redis' own clock, so no other clock has to agree with it.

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

-- A full Redis refuses a script's first write unless it is a removal, and allows all later ones.
local function write_even_if_full()
  redis.call('HDEL', key('stats'), 'nothing')
end

-- Must come before the script's first write, and allows the later ones.
local function is_full()
  local refused = redis.pcall('SET', key('health'), 1, 'PX', 5000).err ~= nil
  write_even_if_full()
  return refused
end

-- The fields of the pieces that a value points to; none if it is no pointer.
local function pieces_of(value)
  local fields = {}
  if value and value:byte() == 0 then
    local name, pieces = value:match('(%x+) (%d+)')
    for index = 1, pieces do
      fields[index] = name .. ':' .. (index - 1)
    end
  end
  return fields
end

-- A failover may have come between the pieces and their pointer.
local function has_pieces(owner, value)
  for _, field in ipairs(pieces_of(value)) do
    if redis.call('HEXISTS', key('pieces', owner), field) == 0 then
      return false
    end
  end
  return true
end

local function format_for(value)
  return value:byte() == 0 and 2 or 1
end

local function uncache(name)
  local bytes = redis.call('HSTRLEN', key('cache'), name)
  redis.call('HDEL', key('cache'), name)
  redis.call('ZREM', key('cached'), name)
  return count('cache_bytes', -bytes)
end

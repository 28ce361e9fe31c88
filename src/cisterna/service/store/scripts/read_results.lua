-- All at one moment: a batch's record, its number of entries, whether Redis has lost part of it, the
-- stamps of the entries before and at `index`, and the latter. An entry that 0.1.0 stored has no
-- stamp and may be large, so it is left for a plain command.
local id, index = ARGV[1], tonumber(ARGV[2])

local function stamp(at)
  local bytes = at >= 0 and redis.call('GETRANGE', key('stamps', id), 8 * at, 8 * at + 7) or ''
  return bytes:find('[^%z]') and bytes or ''
end

-- Looks at one chunk. Once only lost ones are left, any will tell.
local function has_lost_work()
  local chunk = redis.call('SRANDMEMBER', key('chunks', id))
  local job = chunk and record(chunk) or {}
  if job.state == 'QUEUED' then
    local plain = job.lane:match('^[^:]+:[^:]+') -- Where a gateway of 0.1.0 would put it back.
    local function holds(lanes, lane)
      return redis.call('ZSCORE', key('queue', job.queue, lane), chunk)
        and redis.call('ZSCORE', key(lanes, job.queue), lane)
    end
    return not (holds(job.lanes, job.lane) or holds('lanes', plain))
  end
  return not (job.state == 'RUNNING' and redis.call('ZSCORE', key('leases'), chunk))
end

local state, entries = batch_state(id), redis.call('LLEN', key('results', id))
local is_damaged = entries < tonumber(redis.call('HGET', key('batch', id), 'entries') or 0)
  or (state and state ~= 'CANCELLED' and unfinished(id) > 0 and has_lost_work())
local entry = index < entries and stamp(index) ~= '' and redis.call('LINDEX', key('results', id), index)
return {batch_record(id), entries, is_damaged and 1 or 0, stamp(index - 1), stamp(index), entry}

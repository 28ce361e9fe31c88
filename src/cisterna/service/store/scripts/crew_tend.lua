-- What a worker's parent says of its processes. Each one's job, time of creation, attempt, and
-- either the tag of the part that it helps with or its progress, end the arguments. Returns whether
-- any job may want help, and the places in that list of the parts that nobody needs any longer.
local lease, outfit, slots, worker = unpack(ARGV, 1, 4)
write_even_if_full()
if slots ~= '0' then
  redis.call('ZREMRANGEBYSCORE', key('slots', outfit), 0, whole(now))
  redis.call('ZADD', key('slots', outfit), whole(now + lease), slots .. ' ' .. worker)
  redis.call('EXPIRE', key('slots', outfit), math.ceil(lease / 1e6))
end

local needless = {}
for index = 5, #ARGV, 5 do
  local id, created, attempt, tag, progress = unpack(ARGV, index, index + 4)
  local job = record(id)
  local crew = crew_of(id, job)
  if tag ~= '' then
    if not crew or crew.created ~= created or crew.outfit ~= outfit or crew.expected == '[]'
      or redis.call('HEXISTS', key('crew', id), 'answer:' .. tag) == 1 then
      table.insert(needless, (index - 5) / 5)
    end
    if tonumber(redis.call('ZSCORE', key('helping', id), tag) or 0) > 0 then
      redis.call('ZADD', key('helping', id), whole(now + lease), tag)
    end
  elseif job.state == 'RUNNING' and job.created == created and job.attempts == tonumber(attempt) then
    local stamped = attempt .. ' ' .. progress
    if progress ~= '' and redis.call('HGET', key('job', id), 'progress') ~= stamped then
      redis.call('HSET', key('job', id), 'progress', stamped)
      announce(id)
    end
    if crew then
      keep(crew)
      call_helpers(crew, 1) -- A wake-up may have gone to a worker that has no room.
    end
  end
end
return {redis.call('EXISTS', key('crews', outfit)), needless}

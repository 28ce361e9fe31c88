-- Put before the scripts named crew_*, which spread the parts of a job over idle processes.
-- A part is known by its tag, a hash of its name. Beside `created`, `attempt` and `outfit`, a crew has
--   expected    JSON: the tag and name of each part that the leader will probably ask for
--   opens       when helpers may start, so that a short search has none
--   losses      how many helpers it may lose before it gets no more
--   taken:TAG   when the part was started. It is never offered twice, as it may kill its process
--   answer:TAG  JSON: the answer, and the seconds that it took
-- Long enough for a job to wait for its next attempt. Only a gateway of 0.1.0 leaves a crew behind.
local CREW_SECONDS = 7200

-- Nil if the job has none. One that has outlived its job is removed.
local function crew_of(id, job)
  local created, attempt, outfit, expected, opens, losses = unpack(redis.call(
    'HMGET', key('crew', id), 'created', 'attempt', 'outfit', 'expected', 'opens', 'losses'))
  if not created then
    return nil
  elseif not is_wanted(job) or job.created ~= created then
    return disband(id)
  end
  return {
    id = id, created = created, attempt = attempt, outfit = outfit, expected = expected,
    takes_help = job.state == 'RUNNING' and job.attempts == tonumber(attempt) and now >= tonumber(opens)
      and redis.call('ZCOUNT', key('helping', id), 0, whole(now)) < tonumber(losses),
  }
end

local function keep(crew)
  redis.call('ZADD', key('crews', crew.outfit), 'NX', 0, crew.id)
  for _, name in ipairs({key('crew', crew.id), key('helping', crew.id), key('crews', crew.outfit)}) do
    redis.call('EXPIRE', name, CREW_SECONDS)
  end
end

local function helpers_of(id)
  return redis.call('ZCOUNT', key('helping', id), '(' .. whole(now), '+inf')
end

-- Up to `most` of the expected parts that nobody has started, soonest first.
local function untaken(crew, most)
  local found = {}
  for _, part in ipairs(cjson.decode(crew.expected)) do
    if #found >= most then
      break
    elseif redis.call('HEXISTS', key('crew', crew.id), 'taken:' .. part[1]) == 0 then
      table.insert(found, {tag = part[1], name = part[2]})
    end
  end
  return found
end

local function slots_of(outfit)
  local slots = 0
  for _, worker in ipairs(redis.call('ZRANGEBYSCORE', key('slots', outfit), whole(now), '+inf', 'LIMIT', 0, 100)) do
    slots = slots + worker:match('^%d+')
  end
  return slots
end

-- A wake-up is the same as for a job, so a worker of any release can take one and find nothing.
local function call_helpers(crew, at_least)
  if crew.takes_help and redis.call('EXISTS', key('wake', 'heavy')) == 0 then
    local idle = slots_of(crew.outfit) - redis.call('ZCARD', key('leases')) - helpers_of(crew.id)
    for _ in ipairs(untaken(crew, math.max(idle, at_least))) do
      wake('heavy')
    end
  end
end

local function add_answer(id, tag, answer)
  redis.call('HSETNX', key('crew', id), 'taken:' .. tag, whole(now))
  redis.call('HSETNX', key('crew', id), 'answer:' .. tag, answer)
end

-- Starts a part for a helper: of the tenant that has the fewest helpers, and then of the job that
-- has waited longest for one.
local outfit, lease = ARGV[1], ARGV[2]
local LOOKED_AT = 50
local crews, helpers = {}, {}
write_even_if_full()
for turn, id in ipairs(redis.call('ZRANGE', key('crews', outfit), 0, LOOKED_AT - 1)) do
  local crew = crew_of(id, record(id))
  if crew and crew.outfit == outfit then
    crew.turn, crew.tenant = turn, tenant_of(id)
    helpers[crew.tenant] = (helpers[crew.tenant] or 0) + helpers_of(id)
    table.insert(crews, crew)
  else
    redis.call('ZREM', key('crews', outfit), id)
  end
end
table.sort(crews, function(one, other)
  local more = helpers[one.tenant] - helpers[other.tenant]
  return more < 0 or (more == 0 and one.turn < other.turn)
end)

for _, crew in ipairs(crews) do
  redis.call('ZADD', key('crews', outfit), whole(now), crew.id)
  local part = crew.takes_help and untaken(crew, 1)[1]
  if part then
    redis.call('HSET', key('crew', crew.id), 'taken:' .. part.tag, whole(now))
    redis.call('ZADD', key('helping', crew.id), whole(now + lease), part.tag)
    keep(crew)
    local analysis, batch = unpack(redis.call('HMGET', key('job', crew.id), 'analysis', 'batch'))
    return {crew.id, crew.created, crew.attempt, part.name, analysis, batch or ''}
  end
end

-- Notes that a worker lives, and extends its leases; pairs of an id and its time of creation end
-- the arguments. Returns the ids that have ended or been cancelled meanwhile.
local lease, worker = ARGV[1], ARGV[2]
redis.call('ZREMRANGEBYSCORE', key('workers'), 0, whole(now))
redis.call('ZADD', key('workers'), whole(now + lease), worker)
local ended = {}
for index = 3, #ARGV, 2 do
  local id, job = ARGV[index], record(ARGV[index])
  if is_wanted(job) and job.created == ARGV[index + 1] then
    redis.call('ZADD', key('leases'), 'XX', whole(now + lease), id)
  else
    table.insert(ended, id)
  end
end
return ended

-- Keys: leases, workers.
-- Notes that a worker lives, and extends the leases of the ids that end the arguments.
-- Returns those that have ended or been cancelled meanwhile.
local lease, worker = ARGV[1], ARGV[2]
redis.call('ZREMRANGEBYSCORE', key('workers'), 0, whole(now))
redis.call('ZADD', key('workers'), whole(now + lease), worker)
local ended = {}
for index = 3, #ARGV do
  redis.call('ZADD', key('leases'), 'XX', whole(now + lease), ARGV[index])
  if not record(ARGV[index]).live then
    table.insert(ended, ARGV[index])
  end
end
return ended

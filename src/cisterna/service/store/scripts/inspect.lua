-- Keys: lanes:NAME, queue:NAME:LANE, leases, workers. Reads only.
-- Returns the work running, the live workers, and the age of the oldest work in each queue named.
local found = {redis.call('ZCARD', key('leases')), redis.call('ZCOUNT', key('workers'), whole(now), '+inf')}
for _, queue in ipairs(ARGV) do
  local oldest = now
  for _, lane in ipairs(redis.call('ZRANGE', key('lanes', queue), 0, -1)) do
    oldest = math.min(oldest, redis.call('ZRANGE', key('queue', queue, lane), 0, 0, 'WITHSCORES')[2])
  end
  table.insert(found, now - oldest)
end
return found

-- Returns the work running, the live workers, and the age of the oldest work in each queue named.
write_even_if_full() -- So that it fails on a replica.
local LOOKED_AT = 1000
local found = {redis.call('ZCARD', key('leases')), redis.call('ZCOUNT', key('workers'), whole(now), '+inf')}
for _, queue in ipairs(ARGV) do
  local oldest = now
  for _, lanes in ipairs({'lanes', 'shelves'}) do
    for _, lane in ipairs(redis.call('ZRANGE', key(lanes, queue), 0, LOOKED_AT - 1)) do
      oldest = math.min(oldest, redis.call('ZRANGE', key('queue', queue, lane), 0, 0, 'WITHSCORES')[2] or now)
    end
  end
  table.insert(found, now - oldest)
end
return found

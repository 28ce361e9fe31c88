-- Keys: leases.
-- Extends the leases of those ids, after the first argument, that still have one.
for index = 2, #ARGV do
  redis.call('ZADD', key('leases'), 'XX', whole(now + ARGV[1]), ARGV[index])
end

-- Stores one piece of a large value of `job:ID` or `batch:ID`. A full Redis refuses it.
local owner, field, piece = unpack(ARGV)
local OWNERLESS_SECONDS = 600
redis.call('HSET', key('pieces', owner), field, piece)
if redis.call('EXISTS', key(owner)) == 0 then
  redis.call('EXPIRE', key('pieces', owner), OWNERLESS_SECONDS)
else
  redis.call('PERSIST', key('pieces', owner))
end

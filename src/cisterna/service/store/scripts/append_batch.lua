-- Keys: batch:ID, results:ID, chunks:ID, batches, job:ID, pending, queue:NAME:LANE, lanes:NAME, wake:NAME.
-- Adds items, only if they follow the last ones exactly. Returns the record, or QUOTA.
-- Triples of a chunk's queue, size and bytes end the arguments.
local id, position, items, last, refused, refusals, quota = unpack(ARGV, 1, 7)
local state, accepted = unpack(redis.call('HMGET', key('batch', id), 'state', 'accepted'))
if state == 'OPEN' and accepted == position then
  if not has_room(id, items - refused, quota) then
    return 'QUOTA'
  end
  redis.call('HSET', key('batch', id), 'accepted', position + items, 'state', last == '1' and 'RUNNING' or 'OPEN')
  if refused ~= '0' then
    redis.call('RPUSH', key('results', id), refusals)
    redis.call('HINCRBY', key('batch', id), 'failed', refused)
  end
  for index = 8, #ARGV, 3 do
    local chunk = id .. '.' .. position .. '.' .. (index - 8) / 3
    redis.call('SADD', key('chunks', id), chunk)
    create(chunk, ARGV[index + 1], 'batch', id, 'queue', ARGV[index], 'analysis', ARGV[index + 2],
      'created', whole(now + index), 'attempts', 0)
  end
  touch_batch(id)
end
return batch_record(id)

-- Adds items, only if they follow the last ones exactly. Returns whether it did, and the record;
-- or QUOTA, or LOST. Each chunk's queue, size, recency and bytes end the arguments.
local id, position, items, last, refused, refusals, quota, fingerprints = unpack(ARGV, 1, 8)
local state, accepted = unpack(redis.call('HMGET', key('batch', id), 'state', 'accepted'))
if state ~= 'OPEN' or accepted ~= position then
  return {0, batch_record(id)}
end
local problem = items ~= refused and not has_room(id, items - refused, quota) and 'QUOTA'
for index = 12, #ARGV, 4 do
  problem = problem or not has_pieces('batch:' .. id, ARGV[index]) and 'LOST'
end
if problem then
  for index = 12, #ARGV, 4 do
    redis.call('HDEL', key('pieces', 'batch', id), 'nothing', unpack(pieces_of(ARGV[index])))
  end
  return problem
end

if items == '0' then
  write_even_if_full()
else
  redis.call('SETRANGE', key('contents', id), position * #fingerprints / items, fingerprints)
end
redis.call('HSET', key('batch', id), 'accepted', position + items, 'state', last == '1' and 'RUNNING' or 'OPEN')
if refused ~= '0' then
  add_results(id, refusals, 0, refused)
end
for index = 9, #ARGV, 4 do
  local queue, size, is_recent, analyses = unpack(ARGV, index, index + 3)
  local chunk = id .. '.' .. position .. '.' .. (index - 9) / 4
  redis.call('SADD', key('chunks', id), chunk)
  create(chunk, size, analyses, is_recent == '1', 'batch', id, 'queue', queue,
    'created', whole(now + index), 'attempts', 0)
end
touch_batch(id)
return {1, batch_record(id)}

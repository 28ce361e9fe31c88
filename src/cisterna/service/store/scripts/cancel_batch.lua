-- Cancels a batch at once, and starts to remove its chunks; with `delete` the batch follows them.
-- Returns the record, and whether chunks are left. With `delete` empty it only removes more.
local id, delete = ARGV[1], ARGV[2]
write_even_if_full()
local state = batch_state(id)
if state and delete ~= '' then
  if state == 'OPEN' or (state == 'RUNNING' and unfinished(id) > 0) then
    redis.call('HSET', key('batch', id), 'state', 'CANCELLED', 'cancelled', unfinished(id))
    count('jobs batch cancelled', unfinished(id))
    redis.call('SADD', key('dropping'), id)
    touch_batch(id)
  end
  if delete == '1' then
    redis.call('HSET', key('batch', id), 'doomed', 1)
  end
end
local found = batch_record(id)
if redis.call('SISMEMBER', key('dropping'), id) == 1 then
  return {found, drop_some(id) and 1 or 0}
end
if redis.call('HEXISTS', key('batch', id), 'doomed') == 1 then
  forget_batch(id)
end
return {found, 0}

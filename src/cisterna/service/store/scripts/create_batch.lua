-- Keys: batch:ID, batches.
-- Opens a batch, unless its id is taken. Returns the record.
local id, kept = ARGV[1], ARGV[2]
if redis.call('EXISTS', key('batch', id)) == 0 then
  redis.call('HSET', key('batch', id), 'format', FORMAT, 'state', 'OPEN', 'kept', kept,
    'created', whole(now), 'accepted', 0, 'succeeded', 0, 'failed', 0, 'cancelled', 0)
  touch_batch(id)
end
return batch_record(id)

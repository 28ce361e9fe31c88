-- Opens a batch, unless its id is taken. Returns the record, or nil while a batch of this id is
-- still being deleted.
local id, kept = ARGV[1], ARGV[2]
if redis.call('HEXISTS', key('batch', id), 'doomed') == 1 then
  return nil
end
if not batch_state(id) then
  if redis.call('EXISTS', key('chunks', id)) == 1 then
    redis.call('SADD', key('dropping'), id) -- Redis has lost the batch, and kept these.
    return nil
  end
  redis.call('HSET', key('batch', id), 'format', 1, 'state', 'OPEN', 'kept', kept,
    'created', whole(now), 'accepted', 0, 'succeeded', 0, 'failed', 0, 'cancelled', 0)
  redis.call('UNLINK', key('results', id), key('stamps', id), key('contents', id))
  redis.call('ZADD', key('batches', tenant_of(id)), whole(now), id)
  touch_batch(id)
end
return batch_record(id)

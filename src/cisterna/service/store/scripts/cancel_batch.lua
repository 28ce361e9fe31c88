-- Keys: batch:ID, results:ID, chunks:ID, batches, job:ID, leases, pending, queue:NAME:LANE, lanes:NAME.
-- Drops a batch's unfinished chunks, and if asked the batch itself. Returns the record.
local id, delete = ARGV[1], ARGV[2] == '1'
local state, dropped = redis.call('HGET', key('batch', id), 'state'), 0
for _, chunk in ipairs(redis.call('SMEMBERS', key('chunks', id))) do
  local job = record(chunk)
  retire(chunk, job)
  dropped = dropped + job.size
end
if dropped > 0 or (state == 'OPEN' and not delete) then
  redis.call('HSET', key('batch', id), 'state', 'CANCELLED', 'cancelled', dropped)
  count('jobs batch cancelled', dropped)
  touch_batch(id)
end
local found = batch_record(id)
if delete then
  forget_batch(id)
end
return found

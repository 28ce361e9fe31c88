-- Puts the batches that are named in their tenant's list, if they are not there.
write_even_if_full()
for _, id in ipairs(ARGV) do
  local created = redis.call('HGET', key('batch', id), 'created')
  if created then
    redis.call('ZADD', key('batches', tenant_of(id)), 'NX', created, id)
  end
end

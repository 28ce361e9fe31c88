-- Returns the record.
return job_record(ARGV[1])

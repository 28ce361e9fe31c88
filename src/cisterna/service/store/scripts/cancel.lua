-- Cancels a job that has not ended. Returns the record.
cancel(ARGV[1])
return job_record(ARGV[1])

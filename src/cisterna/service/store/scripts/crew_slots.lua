-- Returns how many processes for heavy work the live workers of an outfit have.
return slots_of(ARGV[1])

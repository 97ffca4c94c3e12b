as-recorded:
  record: {file: examples/records/made-up.NS}
  stand_in: a real K-NET record

"""The wrong rules behind typed tables, method by method, for `tutor.coaching.diagnosis` to replay."""

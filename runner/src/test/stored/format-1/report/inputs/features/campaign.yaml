objectives: Keep format 1 readable.
completion_criteria:
  - text: All is done

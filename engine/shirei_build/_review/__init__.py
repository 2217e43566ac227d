"""The command line's side of the review report: files, processes and a progress bar."""

"""The English side: tokens, Penn tags and dependency scores, in the conventions of UD English EWT."""

from reblend.projects.source_sets import ReadOptions as Options, SourceFinder as ScopeFinder  # noqa  # ALIAS

"""index.html: the machine, its checks and its cost on one page that needs no network."""

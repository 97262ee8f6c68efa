"""Living network: users who join and leave."""

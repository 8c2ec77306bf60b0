-- Reduced from the differences that generated queries showed.
SELECT split(name, 'a') FROM emp EXCEPT SELECT tags FROM posts

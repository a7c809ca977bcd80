// Serves one whole build from the cache. A newer one takes over when the last tab of this one has closed, so that an
// open page never loses the parts that it has yet to load. The build puts `BUILD` above this text.
const prefix = `calc ${self.registration.scope} `;
const name = prefix + BUILD.version;

self.addEventListener("install", (event) => {
  const requests = BUILD.files.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(name).then((cache) => cache.addAll(requests)));
});

self.addEventListener("activate", (event) => {
  const isOld = (key) => key.startsWith(prefix) && key !== name;
  const cleared = caches.keys().then((keys) => Promise.all(keys.filter(isOld).map((key) => caches.delete(key))));
  event.waitUntil(cleared.then(() => self.clients.claim()));
});

self.addEventListener("fetch", (event) => {
  const cached = caches.match(event.request, { cacheName: name, ignoreSearch: true, ignoreVary: true });
  event.respondWith(cached.then((response) => response ?? fetch(event.request)));
});

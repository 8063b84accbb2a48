SwaggerUIBundle({
  url: new URL("../openapi.json", import.meta.url).href,
  dom_id: "#swagger",
  validatorUrl: null, // the default one is an outside service
  showExtensions: true,
  tryItOutEnabled: true,
});

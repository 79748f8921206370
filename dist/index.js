"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all2) => {
  for (var name in all2)
    __defProp(target, name, { get: all2[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
  const usingSsl = reqUrl.protocol === "https:";
  if (checkBypass(reqUrl)) {
    return void 0;
  }
  const proxyVar = (() => {
    if (usingSsl) {
      return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
    } else {
      return process.env["http_proxy"] || process.env["HTTP_PROXY"];
    }
  })();
  if (proxyVar) {
    try {
      return new DecodedURL(proxyVar);
    } catch (_a) {
      if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://"))
        return new DecodedURL(`http://${proxyVar}`);
    }
  } else {
    return void 0;
  }
}
function checkBypass(reqUrl) {
  if (!reqUrl.hostname) {
    return false;
  }
  const reqHost = reqUrl.hostname;
  if (isLoopbackAddress(reqHost)) {
    return true;
  }
  const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
  if (!noProxy) {
    return false;
  }
  let reqPort;
  if (reqUrl.port) {
    reqPort = Number(reqUrl.port);
  } else if (reqUrl.protocol === "http:") {
    reqPort = 80;
  } else if (reqUrl.protocol === "https:") {
    reqPort = 443;
  }
  const upperReqHosts = [reqUrl.hostname.toUpperCase()];
  if (typeof reqPort === "number") {
    upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
  }
  for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) {
    if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) {
      return true;
    }
  }
  return false;
}
function isLoopbackAddress(host) {
  const hostLower = host.toLowerCase();
  return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
}
var DecodedURL;
var init_proxy = __esm({
  "node_modules/@actions/http-client/lib/proxy.js"() {
    DecodedURL = class extends URL {
      constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
      }
      get username() {
        return this._decodedUsername;
      }
      get password() {
        return this._decodedPassword;
      }
    };
  }
});

// left-out:tunnel
var require_tunnel = __commonJS({
  "left-out:tunnel"(exports2, module2) {
    module2.exports = {};
  }
});

// left-out:undici
var ProxyAgent;
var init_undici = __esm({
  "left-out:undici"() {
    ProxyAgent = void 0;
  }
});

// node_modules/@actions/http-client/lib/index.js
var http, https, tunnel, __awaiter, HttpCodes, Headers, MediaTypes, HttpRedirectCodes, HttpResponseRetryCodes, RetryableHttpVerbs, ExponentialBackoffCeiling, ExponentialBackoffTimeSlice, HttpClientError, HttpClientResponse, HttpClient, lowercaseKeys;
var init_lib = __esm({
  "node_modules/@actions/http-client/lib/index.js"() {
    http = __toESM(require("http"));
    https = __toESM(require("https"));
    init_proxy();
    tunnel = __toESM(require_tunnel());
    init_undici();
    __awaiter = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve7) {
          resolve7(value);
        });
      }
      return new (P || (P = Promise))(function(resolve7, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve7(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    (function(HttpCodes2) {
      HttpCodes2[HttpCodes2["OK"] = 200] = "OK";
      HttpCodes2[HttpCodes2["MultipleChoices"] = 300] = "MultipleChoices";
      HttpCodes2[HttpCodes2["MovedPermanently"] = 301] = "MovedPermanently";
      HttpCodes2[HttpCodes2["ResourceMoved"] = 302] = "ResourceMoved";
      HttpCodes2[HttpCodes2["SeeOther"] = 303] = "SeeOther";
      HttpCodes2[HttpCodes2["NotModified"] = 304] = "NotModified";
      HttpCodes2[HttpCodes2["UseProxy"] = 305] = "UseProxy";
      HttpCodes2[HttpCodes2["SwitchProxy"] = 306] = "SwitchProxy";
      HttpCodes2[HttpCodes2["TemporaryRedirect"] = 307] = "TemporaryRedirect";
      HttpCodes2[HttpCodes2["PermanentRedirect"] = 308] = "PermanentRedirect";
      HttpCodes2[HttpCodes2["BadRequest"] = 400] = "BadRequest";
      HttpCodes2[HttpCodes2["Unauthorized"] = 401] = "Unauthorized";
      HttpCodes2[HttpCodes2["PaymentRequired"] = 402] = "PaymentRequired";
      HttpCodes2[HttpCodes2["Forbidden"] = 403] = "Forbidden";
      HttpCodes2[HttpCodes2["NotFound"] = 404] = "NotFound";
      HttpCodes2[HttpCodes2["MethodNotAllowed"] = 405] = "MethodNotAllowed";
      HttpCodes2[HttpCodes2["NotAcceptable"] = 406] = "NotAcceptable";
      HttpCodes2[HttpCodes2["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
      HttpCodes2[HttpCodes2["RequestTimeout"] = 408] = "RequestTimeout";
      HttpCodes2[HttpCodes2["Conflict"] = 409] = "Conflict";
      HttpCodes2[HttpCodes2["Gone"] = 410] = "Gone";
      HttpCodes2[HttpCodes2["TooManyRequests"] = 429] = "TooManyRequests";
      HttpCodes2[HttpCodes2["InternalServerError"] = 500] = "InternalServerError";
      HttpCodes2[HttpCodes2["NotImplemented"] = 501] = "NotImplemented";
      HttpCodes2[HttpCodes2["BadGateway"] = 502] = "BadGateway";
      HttpCodes2[HttpCodes2["ServiceUnavailable"] = 503] = "ServiceUnavailable";
      HttpCodes2[HttpCodes2["GatewayTimeout"] = 504] = "GatewayTimeout";
    })(HttpCodes || (HttpCodes = {}));
    (function(Headers2) {
      Headers2["Accept"] = "accept";
      Headers2["ContentType"] = "content-type";
    })(Headers || (Headers = {}));
    (function(MediaTypes2) {
      MediaTypes2["ApplicationJson"] = "application/json";
    })(MediaTypes || (MediaTypes = {}));
    HttpRedirectCodes = [
      HttpCodes.MovedPermanently,
      HttpCodes.ResourceMoved,
      HttpCodes.SeeOther,
      HttpCodes.TemporaryRedirect,
      HttpCodes.PermanentRedirect
    ];
    HttpResponseRetryCodes = [
      HttpCodes.BadGateway,
      HttpCodes.ServiceUnavailable,
      HttpCodes.GatewayTimeout
    ];
    RetryableHttpVerbs = ["OPTIONS", "GET", "DELETE", "HEAD"];
    ExponentialBackoffCeiling = 10;
    ExponentialBackoffTimeSlice = 5;
    HttpClientError = class _HttpClientError extends Error {
      constructor(message, statusCode) {
        super(message);
        this.name = "HttpClientError";
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, _HttpClientError.prototype);
      }
    };
    HttpClientResponse = class {
      constructor(message) {
        this.message = message;
      }
      readBody() {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve7) => __awaiter(this, void 0, void 0, function* () {
            let output = Buffer.alloc(0);
            this.message.on("data", (chunk) => {
              output = Buffer.concat([output, chunk]);
            });
            this.message.on("end", () => {
              resolve7(output.toString());
            });
          }));
        });
      }
      readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve7) => __awaiter(this, void 0, void 0, function* () {
            const chunks = [];
            this.message.on("data", (chunk) => {
              chunks.push(chunk);
            });
            this.message.on("end", () => {
              resolve7(Buffer.concat(chunks));
            });
          }));
        });
      }
    };
    HttpClient = class {
      constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
          if (requestOptions.ignoreSslError != null) {
            this._ignoreSslError = requestOptions.ignoreSslError;
          }
          this._socketTimeout = requestOptions.socketTimeout;
          if (requestOptions.allowRedirects != null) {
            this._allowRedirects = requestOptions.allowRedirects;
          }
          if (requestOptions.allowRedirectDowngrade != null) {
            this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
          }
          if (requestOptions.maxRedirects != null) {
            this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
          }
          if (requestOptions.keepAlive != null) {
            this._keepAlive = requestOptions.keepAlive;
          }
          if (requestOptions.allowRetries != null) {
            this._allowRetries = requestOptions.allowRetries;
          }
          if (requestOptions.maxRetries != null) {
            this._maxRetries = requestOptions.maxRetries;
          }
        }
      }
      options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("OPTIONS", requestUrl, null, additionalHeaders || {});
        });
      }
      get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("GET", requestUrl, null, additionalHeaders || {});
        });
      }
      del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("DELETE", requestUrl, null, additionalHeaders || {});
        });
      }
      post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("POST", requestUrl, data, additionalHeaders || {});
        });
      }
      patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("PATCH", requestUrl, data, additionalHeaders || {});
        });
      }
      put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("PUT", requestUrl, data, additionalHeaders || {});
        });
      }
      head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("HEAD", requestUrl, null, additionalHeaders || {});
        });
      }
      sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request(verb, requestUrl, stream, additionalHeaders);
        });
      }
      /**
       * Gets a typed object from an endpoint
       * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
       */
      getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          const res = yield this.get(requestUrl, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.post(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.put(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.patch(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      /**
       * Makes a raw http request.
       * All other methods such as get, post, patch, and request ultimately call this.
       * Prefer get, del, post and patch
       */
      request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
          if (this._disposed) {
            throw new Error("Client has already been disposed.");
          }
          const parsedUrl = new URL(requestUrl);
          let info2 = this._prepareRequest(verb, parsedUrl, headers);
          const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb) ? this._maxRetries + 1 : 1;
          let numTries = 0;
          let response;
          do {
            response = yield this.requestRaw(info2, data);
            if (response && response.message && response.message.statusCode === HttpCodes.Unauthorized) {
              let authenticationHandler;
              for (const handler of this.handlers) {
                if (handler.canHandleAuthentication(response)) {
                  authenticationHandler = handler;
                  break;
                }
              }
              if (authenticationHandler) {
                return authenticationHandler.handleAuthentication(this, info2, data);
              } else {
                return response;
              }
            }
            let redirectsRemaining = this._maxRedirects;
            while (response.message.statusCode && HttpRedirectCodes.includes(response.message.statusCode) && this._allowRedirects && redirectsRemaining > 0) {
              const redirectUrl = response.message.headers["location"];
              if (!redirectUrl) {
                break;
              }
              const parsedRedirectUrl = new URL(redirectUrl);
              if (parsedUrl.protocol === "https:" && parsedUrl.protocol !== parsedRedirectUrl.protocol && !this._allowRedirectDowngrade) {
                throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.");
              }
              yield response.readBody();
              if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                for (const header in headers) {
                  if (header.toLowerCase() === "authorization") {
                    delete headers[header];
                  }
                }
              }
              info2 = this._prepareRequest(verb, parsedRedirectUrl, headers);
              response = yield this.requestRaw(info2, data);
              redirectsRemaining--;
            }
            if (!response.message.statusCode || !HttpResponseRetryCodes.includes(response.message.statusCode)) {
              return response;
            }
            numTries += 1;
            if (numTries < maxTries) {
              yield response.readBody();
              yield this._performExponentialBackoff(numTries);
            }
          } while (numTries < maxTries);
          return response;
        });
      }
      /**
       * Needs to be called if keepAlive is set to true in request options.
       */
      dispose() {
        if (this._agent) {
          this._agent.destroy();
        }
        this._disposed = true;
      }
      /**
       * Raw request.
       * @param info
       * @param data
       */
      requestRaw(info2, data) {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve7, reject) => {
            function callbackForResult(err, res) {
              if (err) {
                reject(err);
              } else if (!res) {
                reject(new Error("Unknown error"));
              } else {
                resolve7(res);
              }
            }
            this.requestRawWithCallback(info2, data, callbackForResult);
          });
        });
      }
      /**
       * Raw request with callback.
       * @param info
       * @param data
       * @param onResult
       */
      requestRawWithCallback(info2, data, onResult) {
        if (typeof data === "string") {
          if (!info2.options.headers) {
            info2.options.headers = {};
          }
          info2.options.headers["Content-Length"] = Buffer.byteLength(data, "utf8");
        }
        let callbackCalled = false;
        function handleResult(err, res) {
          if (!callbackCalled) {
            callbackCalled = true;
            onResult(err, res);
          }
        }
        const req = info2.httpModule.request(info2.options, (msg) => {
          const res = new HttpClientResponse(msg);
          handleResult(void 0, res);
        });
        let socket;
        req.on("socket", (sock) => {
          socket = sock;
        });
        req.setTimeout(this._socketTimeout || 3 * 6e4, () => {
          if (socket) {
            socket.end();
          }
          handleResult(new Error(`Request timeout: ${info2.options.path}`));
        });
        req.on("error", function(err) {
          handleResult(err);
        });
        if (data && typeof data === "string") {
          req.write(data, "utf8");
        }
        if (data && typeof data !== "string") {
          data.on("close", function() {
            req.end();
          });
          data.pipe(req);
        } else {
          req.end();
        }
      }
      /**
       * Gets an http agent. This function is useful when you need an http agent that handles
       * routing through a proxy server - depending upon the url and proxy environment variables.
       * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
       */
      getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
      }
      getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
          return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
      }
      _prepareRequest(method, requestUrl, headers) {
        const info2 = {};
        info2.parsedUrl = requestUrl;
        const usingSsl = info2.parsedUrl.protocol === "https:";
        info2.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info2.options = {};
        info2.options.host = info2.parsedUrl.hostname;
        info2.options.port = info2.parsedUrl.port ? parseInt(info2.parsedUrl.port) : defaultPort;
        info2.options.path = (info2.parsedUrl.pathname || "") + (info2.parsedUrl.search || "");
        info2.options.method = method;
        info2.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
          info2.options.headers["user-agent"] = this.userAgent;
        }
        info2.options.agent = this._getAgent(info2.parsedUrl);
        if (this.handlers) {
          for (const handler of this.handlers) {
            handler.prepareRequest(info2.options);
          }
        }
        return info2;
      }
      _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
          return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
      }
      /**
       * Gets an existing header value or returns a default.
       * Handles converting number header values to strings since HTTP headers must be strings.
       * Note: This returns string | string[] since some headers can have multiple values.
       * For headers that must always be a single string (like Content-Type), use the
       * specialized _getExistingOrDefaultContentTypeHeader method instead.
       */
      _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
          if (headerValue) {
            clientHeader = typeof headerValue === "number" ? headerValue.toString() : headerValue;
          }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== void 0) {
          return typeof additionalValue === "number" ? additionalValue.toString() : additionalValue;
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      /**
       * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
       * Always returns a single string (not an array) since Content-Type should be a single value.
       * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
       * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
       * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
       */
      _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
          if (headerValue) {
            if (typeof headerValue === "number") {
              clientHeader = String(headerValue);
            } else if (Array.isArray(headerValue)) {
              clientHeader = headerValue.join(", ");
            } else {
              clientHeader = headerValue;
            }
          }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        if (additionalValue !== void 0) {
          if (typeof additionalValue === "number") {
            return String(additionalValue);
          } else if (Array.isArray(additionalValue)) {
            return additionalValue.join(", ");
          } else {
            return additionalValue;
          }
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
          agent = this._proxyAgent;
        }
        if (!useProxy) {
          agent = this._agent;
        }
        if (agent) {
          return agent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        let maxSockets = 100;
        if (this.requestOptions) {
          maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        if (proxyUrl && proxyUrl.hostname) {
          const agentOptions = {
            maxSockets,
            keepAlive: this._keepAlive,
            proxy: Object.assign(Object.assign({}, (proxyUrl.username || proxyUrl.password) && {
              proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
            }), { host: proxyUrl.hostname, port: proxyUrl.port })
          };
          let tunnelAgent;
          const overHttps = proxyUrl.protocol === "https:";
          if (usingSsl) {
            tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
          } else {
            tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
          }
          agent = tunnelAgent(agentOptions);
          this._proxyAgent = agent;
        }
        if (!agent) {
          const options = { keepAlive: this._keepAlive, maxSockets };
          agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
          this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
          agent.options = Object.assign(agent.options || {}, {
            rejectUnauthorized: false
          });
        }
        return agent;
      }
      _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
          proxyAgent = this._proxyAgentDispatcher;
        }
        if (proxyAgent) {
          return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, (proxyUrl.username || proxyUrl.password) && {
          token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString("base64")}`
        }));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
          proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
            rejectUnauthorized: false
          });
        }
        return proxyAgent;
      }
      _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || "actions/http-client";
        const orchId = process.env["ACTIONS_ORCHESTRATION_ID"];
        if (orchId) {
          const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, "_");
          return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
      }
      _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
          retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
          const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
          return new Promise((resolve7) => setTimeout(() => resolve7(), ms));
        });
      }
      _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve7, reject) => __awaiter(this, void 0, void 0, function* () {
            const statusCode = res.message.statusCode || 0;
            const response = {
              statusCode,
              result: null,
              headers: {}
            };
            if (statusCode === HttpCodes.NotFound) {
              resolve7(response);
            }
            function dateTimeDeserializer(key, value) {
              if (typeof value === "string") {
                const a = new Date(value);
                if (!isNaN(a.valueOf())) {
                  return a;
                }
              }
              return value;
            }
            let obj;
            let contents;
            try {
              contents = yield res.readBody();
              if (contents && contents.length > 0) {
                if (options && options.deserializeDates) {
                  obj = JSON.parse(contents, dateTimeDeserializer);
                } else {
                  obj = JSON.parse(contents);
                }
                response.result = obj;
              }
              response.headers = res.message.headers;
            } catch (err) {
            }
            if (statusCode > 299) {
              let msg;
              if (obj && obj.message) {
                msg = obj.message;
              } else if (contents && contents.length > 0) {
                msg = contents;
              } else {
                msg = `Failed request: (${statusCode})`;
              }
              const err = new HttpClientError(msg, statusCode);
              err.result = response.result;
              reject(err);
            } else {
              resolve7(response);
            }
          }));
        });
      }
    };
    lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => (c[k.toLowerCase()] = obj[k], c), {});
  }
});

// src/text.ts
function truncate(text, most = 200) {
  return text.length > most ? `${text.slice(0, most)}\u2026` : text;
}
function quote(text) {
  return JSON.stringify(truncate(text));
}
function listOf(items, most = 12) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown || "none";
}
function seconds(ms) {
  return `${Math.round(ms) / 1e3} s`;
}
function splitList(text, separator) {
  return text.split(separator).map((item) => item.trim()).filter(Boolean);
}
function because(lead, reason) {
  return `${lead}: ${reason.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}
function looksLikePage(text) {
  return /^\s*([<{]|$)/.test(text);
}
var init_text = __esm({
  "src/text.ts"() {
    "use strict";
  }
});

// src/errors.ts
function failure(code, cause, remedy2) {
  return new Failure({ code, cause, remedy: remedy2 });
}
function hasCode(error2, ...codes) {
  return error2 instanceof Failure && codes.includes(error2.problem.code);
}
function withLead(lead, problem) {
  return { ...problem, cause: because(lead, problem.cause) };
}
function withOutcome(problem, sentence) {
  return { ...problem, outcome: problem.outcome ? `${problem.outcome} ${sentence}` : sentence };
}
function withRelated(problem, other) {
  return other ? { ...problem, related: [...problem.related ?? [], other] } : problem;
}
function problemOf(error2) {
  if (error2 instanceof Failure) return error2.problem;
  const message = messageOf(error2);
  return codeOf(error2) ? { code: "file", cause: `${message}.`, remedy: "Check that the directory can be written, and has room." } : { code: "unexpected", cause: `Unexpected error: ${message}.`, remedy: "Please report this as a bug." };
}
function messageOf(error2) {
  return error2 instanceof Error ? error2.message : String(error2);
}
function codeOf(error2) {
  const code = error2?.code;
  return typeof code === "string" ? code : "";
}
function isDiskFull(error2) {
  return ["ENOSPC", "EDQUOT"].includes(codeOf(error2));
}
function bestEffort(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
var Failure;
var init_errors = __esm({
  "src/errors.ts"() {
    "use strict";
    init_text();
    Failure = class extends Error {
      problem;
      constructor(problem) {
        super(problem.cause);
        this.problem = problem;
      }
    };
  }
});

// src/collections.ts
function isFields(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  const value = bestEffort(() => JSON.parse(text));
  return isFields(value) ? value : void 0;
}
function unique(items) {
  return [...new Set(items)];
}
function memo(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}
function once(make) {
  const cache = /* @__PURE__ */ new Map();
  return () => memo(cache, null, make);
}
function limiter(width) {
  const waiting2 = [];
  let free2 = width;
  return async (work) => {
    if (free2 > 0) free2--;
    else await new Promise((admit) => waiting2.push(admit));
    try {
      return await work();
    } finally {
      const next = waiting2.shift();
      if (next) next();
      else free2++;
    }
  };
}
var init_collections = __esm({
  "src/collections.ts"() {
    "use strict";
    init_errors();
  }
});

// src/limits.ts
function overLimit(bytes) {
  return `larger than the limit of ${bytes / MIB} MiB`;
}
var MIB, LIMITS;
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
    MIB = 1024 * 1024;
    LIMITS = {
      kubeconfigBytes: 16 * MIB,
      yamlLines: 5e5,
      /** Fields and list items. */
      yamlItems: 1e6,
      yamlDepth: 100,
      contexts: 1e3,
      /** A /version reply, a stable*.txt, a checksum file, a plugin's output, a settings file. */
      textBytes: MIB,
      /** A registry's manifest, image configuration or page of tags. */
      manifestBytes: 4 * MIB,
      tagPages: 200,
      binaryBytes: 512 * MIB,
      redirects: 10,
      /** How long to wait for the content of a file that is a pipe. */
      pipeSeconds: 30,
      seconds: 86400,
      matrixRows: 256
    };
  }
});

// src/system/owner.ts
function giveToRunner(path4) {
  const temp = process.env.RUNNER_TEMP && (0, import_node_path.resolve)(process.env.RUNNER_TEMP);
  if (!temp || !process.getuid || !path4.startsWith(temp + import_node_path.sep)) return;
  const owner = bestEffort(() => (0, import_node_fs.statSync)(temp));
  if (!owner || owner.uid === process.getuid()) return;
  try {
    (0, import_node_fs.lchownSync)(path4, owner.uid, owner.gid);
  } catch {
    if (owner.mode & STICKY || !(0, import_node_fs.lstatSync)(path4).isDirectory()) return;
    const sameGroup = bestEffort(() => (0, import_node_fs.lchownSync)(path4, -1, owner.gid) ?? true);
    if (sameGroup || owner.mode & 2) bestEffort(() => (0, import_node_fs.chmodSync)(path4, owner.mode & 511 | 448));
  }
}
var import_node_fs, import_node_path, STICKY;
var init_owner = __esm({
  "src/system/owner.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_errors();
    STICKY = 512;
  }
});

// src/system/files.ts
function decodeText(bytes) {
  const [first, second] = bytes;
  const bigEndian = first === 254 && second === 255 || first === 0 && Boolean(second);
  const littleEndian = first === 255 && second === 254 || Boolean(first) && second === 0;
  const text = bigEndian ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(littleEndian ? "utf16le" : "utf8");
  return text.replace(/^\uFEFF+/, "").split(/\r\n?/).join("\n");
}
function readText(path4, what, limit = LIMITS.textBytes) {
  const refuse2 = (cause, remedy2) => failure("file", `Cannot read ${what} ${path4}: ${cause}.`, remedy2);
  const chunks = [];
  let size = 0;
  try {
    for (const chunk of statOf(path4)?.isFIFO() ? chunksOfPipe(path4) : chunksOf(path4)) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error2) {
    throw refuse2(...READ_ERRORS[codeOf(error2)] ?? [codeOf(error2), "Check the path."]);
  }
  if (size > limit) throw refuse2(`it is ${overLimit(limit)}`, "Check that it is the right file, or trim it.");
  return decodeText(Buffer.concat(chunks));
}
function* chunksOf(path4, start) {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = import_node_fs2.default.openSync(path4, "r");
  try {
    for (let done2 = 0; ; ) {
      const length = import_node_fs2.default.readSync(fd, buffer, 0, buffer.length, start === void 0 ? null : start + done2);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      done2 += length;
    }
  } finally {
    import_node_fs2.default.closeSync(fd);
  }
}
function startOf(path4) {
  const [start = ""] = chunksOf(path4);
  return String(start.slice(0, 512));
}
function* chunksOfPipe(path4) {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = import_node_fs2.default.openSync(path4, import_node_fs2.default.constants.O_RDONLY | import_node_fs2.default.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1e3; Date.now() < end; ) {
      const length = bestEffort(() => import_node_fs2.default.readSync(fd, buffer));
      if (length === 0 && hasBegun) return;
      hasBegun ||= length !== 0;
      if (length) yield buffer.subarray(0, length);
      else sleepSync(5);
    }
    throw Object.assign(new Error("timed out"), { code: "EAGAIN" });
  } finally {
    import_node_fs2.default.closeSync(fd);
  }
}
function sleepSync(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function statOf(path4) {
  return bestEffort(() => import_node_fs2.default.statSync(path4, { throwIfNoEntry: false }));
}
function stampOf(path4) {
  const stats = statOf(path4);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
function mayExist(path4) {
  try {
    return Boolean(import_node_fs2.default.statSync(path4, { throwIfNoEntry: false }));
  } catch (error2) {
    return ["EACCES", "EPERM"].includes(codeOf(error2));
  }
}
function isAllowed(path4, mode) {
  return bestEffort(() => import_node_fs2.default.accessSync(path4, mode) ?? true) ?? false;
}
function mayWriteTo(path4) {
  const stats = statOf(path4);
  if (stats) return stats.isDirectory() && isAllowed(path4, import_node_fs2.default.constants.W_OK);
  return (0, import_node_path2.dirname)(path4) !== path4 && mayWriteTo((0, import_node_path2.dirname)(path4));
}
function makeDirectory(path4) {
  if (statOf(path4)?.isDirectory()) return;
  if ((0, import_node_path2.dirname)(path4) !== path4) makeDirectory((0, import_node_path2.dirname)(path4));
  import_node_fs2.default.mkdirSync(path4, { recursive: true });
  giveToRunner(path4);
}
function isFile(path4) {
  return statOf(path4)?.isFile() ?? false;
}
function namesIn(directory) {
  return bestEffort(() => import_node_fs2.default.readdirSync(directory)) ?? [];
}
function readJson(path4) {
  return parseJsonObject(bestEffort(() => import_node_fs2.default.readFileSync(path4, "utf8")) ?? "");
}
var import_node_fs2, import_node_path2, READ_ERRORS;
var init_files = __esm({
  "src/system/files.ts"() {
    "use strict";
    import_node_fs2 = __toESM(require("node:fs"), 1);
    import_node_path2 = require("node:path");
    init_collections();
    init_errors();
    init_limits();
    init_owner();
    READ_ERRORS = {
      ENOENT: ["there is no such file", "Check the path, and that the file is created first."],
      EISDIR: ["it is a directory", "Name a file."],
      EAGAIN: [
        `it is a pipe that gave no complete content in ${LIMITS.pipeSeconds} s`,
        "Check the program that writes to it."
      ],
      EACCES: ["permission is denied", "Let this user read it, and enter its folders."]
    };
  }
});

// src/system/digest.ts
function hashFile(path4, algorithm) {
  const hash = (0, import_node_crypto.createHash)(algorithm);
  updateFromFile(hash, path4);
  return hash.digest("hex");
}
function updateFromFile(hash, path4, start = 0) {
  let size = 0;
  for (const chunk of chunksOf(path4, start)) {
    hash.update(chunk);
    size += chunk.length;
  }
  return size;
}
function corrupt(cause) {
  return failure("corrupt", cause, "Check the mirror, and any proxy that may answer with a login page.");
}
function checkDigest(expected, actual, what = "The file") {
  if (actual === expected.hex) return;
  const name = expected.algorithm.replace("sha", "SHA-");
  throw corrupt(`${what} has the ${name} checksum ${actual}, where ${expected.hex} was expected.`);
}
var import_node_crypto;
var init_digest = __esm({
  "src/system/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_errors();
    init_files();
  }
});

// src/system/replace-file.ts
function tempPath(directory, name) {
  const random = Math.random().toString(36).slice(2);
  return (0, import_node_path3.join)(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}
function replaceFile(path4, create) {
  const temp = tempPath((0, import_node_path3.dirname)(path4), (0, import_node_path3.basename)(path4));
  try {
    create(temp);
    giveToRunner(temp);
    whileHeld(() => renameOver(temp, path4, (0, import_node_path3.dirname)(path4)));
  } finally {
    bestEffort(() => (0, import_node_fs3.rmSync)(temp, { force: true }));
  }
}
function renameOver(temp, path4, aside) {
  try {
    (0, import_node_fs3.renameSync)(temp, path4);
  } catch (error2) {
    if (!WINDOWS || !path4.endsWith(".exe") || !isFile(path4)) throw error2;
    moveAway(path4, aside);
    (0, import_node_fs3.renameSync)(temp, path4);
  }
}
function moveAway(path4, aside) {
  const moved = tempPath(aside, "removed");
  (0, import_node_fs3.renameSync)(path4, moved);
  bestEffort(() => (0, import_node_fs3.rmSync)(moved));
}
function whileHeld(work) {
  for (const end = Date.now() + HELD_MS; ; ) {
    try {
      return work();
    } catch (error2) {
      if (!WINDOWS || !["EPERM", "EBUSY", "EACCES"].includes(codeOf(error2)) || Date.now() > end) throw error2;
      sleepSync(PAUSE_MS);
    }
  }
}
function writeJson(path4, value, mode = 420) {
  replaceFile(
    path4,
    (temp) => (0, import_node_fs3.writeFileSync)(temp, `${JSON.stringify(value, null, 2)}
`, { mode, flag: "wx" })
  );
}
function removeAbandonedFiles(directory) {
  for (const name of namesIn(directory)) {
    const [, space, pid] = TEMP_NAME.exec(name) ?? [];
    if (!space) continue;
    const path4 = (0, import_node_path3.join)(directory, name);
    const old = Date.now() - (statOf(path4)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || space === processSpace() && !isAlive(Number(pid))) bestEffort(() => (0, import_node_fs3.rmSync)(path4));
  }
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error2) {
    return codeOf(error2) === "EPERM";
  }
}
var import_node_crypto2, import_node_fs3, import_node_os, import_node_path3, WINDOWS, HELD_MS, PAUSE_MS, TEMP_NAME, ABANDONED_MS, processSpace;
var init_replace_file = __esm({
  "src/system/replace-file.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    init_collections();
    init_errors();
    init_files();
    init_owner();
    WINDOWS = process.platform === "win32";
    HELD_MS = 5e3;
    PAUSE_MS = 50;
    TEMP_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
    ABANDONED_MS = 60 * 60 * 1e3;
    processSpace = once(
      () => (0, import_node_crypto2.createHash)("sha256").update(`${(0, import_node_os.hostname)()} ${bestEffort(() => (0, import_node_fs3.readlinkSync)("/proc/self/ns/pid"))}`).digest("hex").slice(0, 12)
    );
  }
});

// src/cache/record.ts
function recordPath(binary) {
  return `${(0, import_node_path4.dirname)(binary)}.json`;
}
function readRecord(binary) {
  const record = readJson(recordPath(binary));
  return typeof record?.sha256 === "string" ? record : void 0;
}
function writeRecord(binary, { sha256, verified, signer: signer2, reported }) {
  const { size, mtimeMs } = (0, import_node_fs4.statSync)(binary);
  writeJson(recordPath(binary), {
    format: 1,
    sha256,
    size,
    mtimeMs,
    verified,
    signer: signer2,
    reported
  });
}
function matchesRecord(binary, record) {
  const stats = statOf(binary);
  if (stats?.size === record.size && stats.mtimeMs === record.mtimeMs) return true;
  if (bestEffort(() => hashFile(binary, "sha256")) !== record.sha256) return false;
  bestEffort(() => writeRecord(binary, record));
  return true;
}
function unverifiedFile(link2) {
  return `${link2}.unverified`;
}
function isUnverifiedLink(path4) {
  return isFile(unverifiedFile(path4)) || readRecord(bestEffort(() => (0, import_node_fs4.realpathSync)(path4)) ?? path4)?.verified === false;
}
var import_node_fs4, import_node_path4;
var init_record = __esm({
  "src/cache/record.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path4 = require("node:path");
    init_errors();
    init_digest();
    init_files();
    init_replace_file();
  }
});

// src/policy/versions/platform.ts
function goOs(nodePlatform) {
  return nodePlatform === "win32" ? "windows" : nodePlatform;
}
function goArch({ arch: arch2 }) {
  return GO_ARCHITECTURES[arch2] ?? arch2;
}
function parseArchitecture(text) {
  const name = text.toLowerCase();
  return Object.entries(GO_ARCHITECTURES).find(
    ([node, go]) => [name, ALIASES[name]].includes(node) || go === name
  )?.[0];
}
function formatPlatform(platform) {
  return `${platform.os}/${goArch(platform)}`;
}
function executableName(name, { os: os5 }) {
  return os5 === "windows" ? `${name}.exe` : name;
}
function firstBuild({ os: os5, arch: arch2 }) {
  return FIRST_BUILDS[os5]?.[arch2] ?? Number.POSITIVE_INFINITY;
}
var GO_ARCHITECTURES, ALIASES, FIRST_BUILDS, ARCHITECTURES;
var init_platform = __esm({
  "src/policy/versions/platform.ts"() {
    "use strict";
    GO_ARCHITECTURES = {
      x64: "amd64",
      arm64: "arm64",
      arm: "arm",
      ia32: "386",
      ppc64: "ppc64le",
      s390x: "s390x"
    };
    ALIASES = { x86: "ia32", x86_64: "x64", aarch64: "arm64" };
    FIRST_BUILDS = {
      linux: { x64: 0, arm64: 0, arm: 0, ia32: 0, ppc64: 0, s390x: 0 },
      darwin: { x64: 0, arm64: 21 },
      windows: { x64: 0, ia32: 0, arm64: 23 }
    };
    ARCHITECTURES = Object.values(GO_ARCHITECTURES);
  }
});

// src/policy/versions/version.ts
function parseVersion(text) {
  const [, minor, patch] = VENDOR_VERSION.exec(text) ?? [];
  if (minor === void 0) return void 0;
  return patch === void 0 ? { minor: Number(minor) } : { minor: Number(minor), patch: Number(patch) };
}
function parseRelease(text) {
  const [, minor, patch, pre] = RELEASE.exec(text) ?? [];
  if (minor === void 0) return void 0;
  return { minor: Number(minor), patch: Number(patch), ...pre && { pre: pre.toLowerCase() } };
}
function releaseOfBuild(text) {
  const version2 = parseVersion(text);
  if (version2?.patch === void 0) return void 0;
  return parseRelease(text) ?? { minor: version2.minor, patch: version2.patch };
}
function versionOfReply(reply) {
  const stamped = typeof reply.gitVersion === "string" ? parseVersion(reply.gitVersion) : void 0;
  const minor = digits(reply.major) === 1 ? digits(reply.minor) : void 0;
  const binary = stamped?.patch !== void 0 ? stamped : minor === void 0 ? void 0 : { minor };
  if (!binary) return void 0;
  const emulated = digits(reply.emulationMinor);
  if (emulated === void 0 || emulated >= binary.minor) return { version: binary };
  return { version: { minor: emulated }, binaryMinor: binary.minor };
}
function digits(field) {
  if (typeof field !== "string" && typeof field !== "number") return void 0;
  const match = /^\d{1,3}(?!\d)/.exec(String(field));
  return match ? Number(match[0]) : void 0;
}
function formatVersion({ minor, patch, pre }) {
  return `v1.${minor}${patch === void 0 ? "" : `.${patch}`}${pre ? `-${pre}` : ""}`;
}
function formatMinor(minor) {
  return `1.${minor}`;
}
function formatMinors(minors) {
  return minors.toSorted((a, b) => a - b).map(formatMinor).join(", ");
}
function compareVersions(a, b) {
  const byNumbers = a.minor - b.minor || (a.patch ?? -1) - (b.patch ?? -1);
  if (byNumbers !== 0 || a.pre === b.pre) return byNumbers;
  if (!a.pre || !b.pre) return a.pre ? -1 : 1;
  return a.pre.localeCompare(b.pre, "en", { numeric: true });
}
function newestFirst(releases) {
  return releases.toSorted((a, b) => compareVersions(b, a));
}
function stableReleases(names) {
  return newestFirst(names.flatMap((name) => parseRelease(name) ?? []).filter(({ pre }) => !pre));
}
function looksLikePreRelease(text) {
  return /^[v\d.]+-(alpha|beta|rc)/i.test(text);
}
var MAX_MINOR, VENDOR_VERSION, RELEASE;
var init_version = __esm({
  "src/policy/versions/version.ts"() {
    "use strict";
    MAX_MINOR = 999;
    VENDOR_VERSION = /^v?1\.(\d{1,3})(?:\.(\d{1,4}))?(?:$|[-+_~]|(?<=\.\d+\.\d+)\D)/i;
    RELEASE = /^v?1\.(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,3})(?:-((?:alpha|beta|rc)\.\d{1,3}))?$/i;
  }
});

// src/system/host.ts
function currentHost() {
  const cwd = bestEffort(() => process.cwd()) ?? "/";
  return { os: goOs(process.platform), arch: process.arch, env: process.env, cwd, mayBeAttended: true };
}
function homeOf({ os: os5, env }) {
  if (os5 !== "windows") return env.HOME || void 0;
  const drive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const homes = [env.HOME, env.USERPROFILE, drive];
  return [env.HOME, drive, env.USERPROFILE].find((home) => home && (0, import_node_fs5.existsSync)((0, import_node_path5.join)(home, ".kube", "config"))) ?? homes.find((home) => home && (0, import_node_fs5.existsSync)(home)) ?? homes.find(Boolean);
}
function splitPaths(list, { os: os5 }) {
  const entries = os5 === "windows" ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', "")) : list.split(":");
  return entries?.filter(Boolean) ?? [];
}
function resolvePath(typed, host) {
  const path4 = host.os === "windows" ? typed.replaceAll('"', "") : typed;
  const home = /^~([/\\]|$)/.test(path4) && homeOf(host);
  return (0, import_node_path5.resolve)(host.cwd, home ? (0, import_node_path5.join)(home, path4.slice(2)) : path4);
}
function pathAsOpened(path4, { os: os5, env: { PWD }, cwd }) {
  if (os5 === "windows") return (0, import_node_path5.resolve)(cwd, path4);
  const base = PWD && (0, import_node_path5.isAbsolute)(PWD) && stampOf(PWD) === stampOf(cwd) ? PWD : cwd;
  if (!path4.split("/").includes("..")) return (0, import_node_path5.resolve)(base, path4);
  return (0, import_node_path5.isAbsolute)(path4) ? path4 : `${base}/${path4}`;
}
function makeTempDir({ env, cwd }) {
  const parent = (0, import_node_path5.resolve)(cwd, env.RUNNER_TEMP || (0, import_node_os2.tmpdir)());
  makeDirectory(parent);
  const directory = (0, import_node_fs5.mkdtempSync)((0, import_node_path5.join)(parent, "kubectl-skew-"));
  giveToRunner(directory);
  return directory;
}
var import_node_fs5, import_node_os2, import_node_path5;
var init_host = __esm({
  "src/system/host.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path5 = require("node:path");
    init_errors();
    init_platform();
    init_files();
    init_owner();
  }
});

// src/system/yaml.ts
async function parseYaml(text, what) {
  const json = parseJsonObject(text);
  if (json) return json;
  const refuse2 = (detail) => failure(
    "file",
    `Cannot read ${what}: it is not valid YAML (${detail}).`,
    "Check its indentation and quotes, and that its line breaks were kept."
  );
  const overLimit2 = (limit) => failure(
    "limit",
    `Cannot read ${what}: it has more than the limit of ${limit}.`,
    "Check that it is the right file, or trim it."
  );
  const { Composer, Lexer, Parser } = await Promise.resolve().then(() => __toESM(require("./vendor/yaml.js"), 1));
  if (text.length > LIMITS.yamlLines) {
    if (exceeds(text, ["\n"], LIMITS.yamlLines)) throw overLimit2(`${LIMITS.yamlLines} lines`);
    if (exceeds(new Lexer().lex(text), [",", "-", ":", "?"], LIMITS.yamlItems)) {
      throw overLimit2(`${LIMITS.yamlItems} fields and list items`);
    }
  }
  function* tokens() {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length - 2 > LIMITS.yamlDepth) {
        throw overLimit2(`${LIMITS.yamlDepth} levels of nesting`);
      }
    }
    yield* parser.end();
  }
  const customTags = (tags) => [...tags, BOOLEANS];
  const composer = new Composer({ customTags, merge: true, uniqueKeys: false, logLevel: "error" });
  const [document] = composer.compose(tokens());
  if (!document) return null;
  const error2 = document.errors.find(({ message }) => !message.startsWith("Comments must be separated"));
  if (error2) {
    const line = text.slice(0, error2.pos[0]).split("\n").length;
    throw refuse2(`${FAULTS[error2.code] ?? "unexpected text"} at line ${line}`);
  }
  try {
    return document.toJS({ maxAliasCount: 2e4 });
  } catch {
    throw refuse2("an alias or merge key cannot be resolved, or expands too far");
  }
}
function exceeds(pieces, counted, limit) {
  let count = 0;
  for (const piece of pieces) if (counted.includes(piece) && ++count > limit) return true;
  return false;
}
var BOOLEANS, FAULTS;
var init_yaml = __esm({
  "src/system/yaml.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_limits();
    BOOLEANS = {
      tag: "tag:yaml.org,2002:bool",
      default: true,
      test: /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/,
      resolve: (text) => /^(y|on)/i.test(text)
    };
    FAULTS = {
      BAD_INDENT: "wrong indentation",
      TAB_AS_INDENT: "a tab as indentation",
      MISSING_CHAR: "a missing colon, quote or bracket",
      BLOCK_AS_IMPLICIT_KEY: "several fields on one line"
    };
  }
});

// src/net/url.ts
function parseUrl(text, base) {
  return bestEffort(() => new URL(text, base));
}
function hostOf(url) {
  return url.hostname.replace(/^\[|\]$/g, "");
}
function portOf(url) {
  return Number(url.port) || (url.protocol === "https:" ? 443 : 80);
}
function isLoopback(url) {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(hostOf(url));
}
function displayUrl(url) {
  return `${url.protocol}//${url.host}${url.pathname.replace(/\/+$/, "").replace(/.*@/, "/***@")}`;
}
function hideCredentials(text) {
  return text.replace(/^([a-z][a-z0-9+.-]*:\/\/)?.*@/is, "$1***@").replace(/\?.*/s, "");
}
function decode(text) {
  return bestEffort(() => decodeURIComponent(text)) ?? text;
}
function basicAuthorization(user, password, log2) {
  const encoded = Buffer.from(`${user}:${password}`).toString("base64");
  log2.secret(password);
  log2.secret(encoded);
  return `Basic ${encoded}`;
}
function authorizationOfUrl({ username, password }, log2) {
  if (!username && !password) return void 0;
  log2.secret(password || username);
  return basicAuthorization(decode(username), decode(password), log2);
}
function isHeaderValue(text) {
  return /^[\t\x20-\x7e]*$/.test(text);
}
var init_url = __esm({
  "src/net/url.ts"() {
    "use strict";
    init_errors();
  }
});

// src/policy/versions/constraint.ts
function position(minor, patch) {
  return minor > MAX_MINOR ? END : minor * PATCHES + Math.min(patch, PATCHES - 1);
}
function exactly(release, text) {
  const at = position(release.minor, release.patch);
  return { text, exact: release, spans: [[at, at + 1]] };
}
function allows(constraint2, release) {
  if (constraint2.exact) return compareVersions(constraint2.exact, release) === 0;
  const at = position(release.minor, release.patch);
  return !release.pre && constraint2.spans.some(([from, to]) => from <= at && at < to);
}
function patchBounds(constraint2, minor) {
  const start = minor * PATCHES;
  const inside = constraint2.spans.filter(([from, to]) => from < start + PATCHES && to > start);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return void 0;
  const lowest = Math.max(first[0] - start, 0);
  return last[1] < start + PATCHES ? { lowest, highest: last[1] - start - 1 } : { lowest };
}
function allowedMinors(constraint2) {
  const all2 = Array.from({ length: MAX_MINOR + 1 }, (_, index) => MAX_MINOR - index);
  return all2.filter((minor) => patchBounds(constraint2, minor));
}
function isLimited(constraint2) {
  return constraint2.text !== "" && !constraint2.latest;
}
function describeConstraint({ text, isFromFile }) {
  return isFromFile ? `version ${quote(text)} from {version-file}` : `{version} ${quote(text)}`;
}
function subtract(spans, [holeFrom, holeTo]) {
  return spans.flatMap(
    ([from, to]) => holeFrom >= to || holeTo <= from ? [[from, to]] : [
      [from, holeFrom],
      [holeTo, to]
    ]
  );
}
function withoutMinors(constraint2, minors) {
  const holes = minors.map((minor) => [position(minor, 0), position(minor + 1, 0)]);
  return { ...constraint2, spans: holes.reduce(subtract, constraint2.spans) };
}
var PATCHES, END, ANY;
var init_constraint = __esm({
  "src/policy/versions/constraint.ts"() {
    "use strict";
    init_text();
    init_version();
    PATCHES = 1e5;
    END = (MAX_MINOR + 1) * PATCHES;
    ANY = { text: "", spans: [[0, END]] };
  }
});

// src/net/error.ts
function isTimeout({ kind }) {
  return kind === "timeout" || kind === "connect-timeout";
}
function hasStatus(error2, ...statuses) {
  return error2 instanceof NetError && error2.kind === "status" && statuses.includes(error2.status);
}
function ifMissing(error2) {
  if (!hasStatus(error2, 404, 410)) throw error2;
}
function toNetError(error2) {
  if (error2 instanceof NetError) return error2;
  const notTls = /wrong version number|packet length too long/.test(messageOf(error2));
  const code = notTls ? "ERR_SSL_WRONG_VERSION_NUMBER" : codeOf(error2);
  const [, kind, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
  return new NetError(kind ?? "other", cause ?? `The request failed (${truncate(messageOf(error2))}).`);
}
var NetError, CAUSES;
var init_error = __esm({
  "src/net/error.ts"() {
    "use strict";
    init_errors();
    init_text();
    NetError = class extends Error {
      kind;
      status;
      headers;
      /** The failure came after at least one redirect. */
      redirected = false;
      /** A redirect led to another origin, so the failed request had no credentials. */
      elsewhere = false;
      constructor(kind, message, status = 0, headers = {}) {
        super(message);
        this.kind = kind;
        this.status = status;
        this.headers = headers;
      }
    };
    CAUSES = [
      [
        /^EAI_AGAIN/,
        "dns-failed",
        "The host name was not found, because the DNS server failed or did not answer."
      ],
      [/^(ENOTFOUND|EAI_)/, "name-not-found", "The host name was not found."],
      [/^ECONNREFUSED/, "refused", "The connection was refused."],
      [/^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)/, "refused", "There is no route to the host."],
      [/^ETIMEDOUT/, "timeout", "The connection timed out."],
      [
        /^(ECONNRESET|EPIPE|ECONNABORTED|ERR_STREAM_PREMATURE)/,
        "reset",
        "The connection was cut before the reply was complete."
      ],
      [/^CERT_HAS_EXPIRED/, "expired", "The certificate has expired."],
      [/^CERT_NOT_YET_VALID/, "expired", "The certificate is not valid yet."],
      [
        /^INVALID_PURPOSE/,
        "wrong-purpose",
        "The certificate's stated purpose (nsCertType, keyUsage or extendedKeyUsage) is not that of a server."
      ],
      [/SELF_SIGNED|^UNABLE_TO_|^CERT_|^INVALID_CA/, "untrusted", "The certificate is not trusted."],
      [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, "not-tls", "The server does not speak TLS."],
      [/^(ERR_SSL_|EPROTO)/, "handshake", "The server refused the TLS handshake."],
      [/^HPE_/, "content", "The reply is not valid HTTP."]
    ];
  }
});

// src/net/proxy-rules.ts
function parseProxy(text, schemes) {
  const url = parseUrl(text);
  const readable = url?.hostname && !/%(?![0-9a-f]{2})/i.test(url.username + url.password);
  return readable && schemes.includes(url.protocol.slice(0, -1)) ? url : void 0;
}
function proxyFromEnv(target, env) {
  const name = target.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  const value = (env[name] || env[name.toLowerCase()])?.trim();
  if (!value || isLoopback(target)) return void 0;
  const exemptions = (env.NO_PROXY || env.no_proxy || "").toLowerCase().split(",");
  if (exemptions.some((entry) => exempts(entry.trim(), target))) return void 0;
  const url = value.includes("://") ? value : `http://${value}`;
  const proxy = parseProxy(url, ["http", "https", "socks5", "socks5h"]);
  if (!proxy) {
    throw new NetError(
      "proxy",
      `${name} is not an http, https or socks5 URL with percent-encoded credentials.`
    );
  }
  return proxy;
}
function exempts(entry, target) {
  if (entry === "*") return true;
  const host = hostOf(target);
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return inSubnet(host, network, Number(bits));
  const [, name = entry, port] = (0, import_node_net.isIP)(entry) ? [] : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
  if (!name || port && Number(port) !== portOf(target)) return false;
  if ((0, import_node_net.isIP)(name) || (0, import_node_net.isIP)(host)) return inSubnet(host, name, (0, import_node_net.isIP)(name) === 4 ? 32 : 128);
  const domain = name.replace(/^\*\./, ".").replace(/[^.].*/, (labels) => (0, import_node_url.domainToASCII)(labels) || labels);
  return domain.startsWith(".") ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`);
}
function inSubnet(host, network, bits) {
  const family = (0, import_node_net.isIP)(network);
  if (family === 0 || family !== (0, import_node_net.isIP)(host) || bits > (family === 4 ? 32 : 128)) return false;
  const type = family === 4 ? "ipv4" : "ipv6";
  const subnet = new import_node_net.BlockList();
  subnet.addSubnet(network, bits, type);
  return subnet.check(host, type);
}
var import_node_net, import_node_url;
var init_proxy_rules = __esm({
  "src/net/proxy-rules.ts"() {
    "use strict";
    import_node_net = require("node:net");
    import_node_url = require("node:url");
    init_error();
    init_url();
  }
});

// src/net/tls.ts
function secureContext(ca, identity) {
  return memo(
    contexts,
    `${ca}\0${identity?.cert}\0${identity?.key}`,
    () => (
      // allowPartialTrustChain: Go trusts any certificate that is given as a CA, even an intermediate or the server's
      // own.
      import_node_tls.default.createSecureContext({
        ca,
        ...identity,
        allowPartialTrustChain: true,
        minVersion: "TLSv1.2",
        secureOptions: WITHOUT_RENEGOTIATION
      })
    )
  );
}
function tlsOptions(host, trust, identity) {
  const name = trust.serverName ?? host;
  return {
    // If the server is not verified, pass a blank CA. Node then does not spend time on loading its root
    // certificates.
    secureContext: secureContext(trust.insecure ? " " : trust.ca, identity),
    servername: (0, import_node_net2.isIP)(name) ? "" : name,
    // Always set this option, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
    rejectUnauthorized: !trust.insecure,
    checkServerIdentity: (_, peer) => checkName(name, new import_node_crypto3.X509Certificate(peer.raw))
  };
}
function checkName(name, certificate) {
  const matches2 = (0, import_node_net2.isIP)(name) ? certificate.checkIP(name) : certificate.checkHost(name.replace(/\.$/, ""), { subject: "never", partialWildcards: false });
  if (matches2) return void 0;
  const names = truncate(certificate.subjectAltName ?? "no alternative name");
  return new NetError(
    "wrong-name",
    `The certificate has the wrong name: it is for ${names}, not for ${name}.`
  );
}
function certificatesIn(pem) {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  return blocks.filter((block) => bestEffort(() => new import_node_crypto3.X509Certificate(block)));
}
function systemRoots(host) {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS } = host.env;
  const files = [
    ...SSL_CERT_FILE ? [SSL_CERT_FILE] : host.os === "windows" ? [] : BUNDLES,
    ...NODE_EXTRA_CA_CERTS ? [NODE_EXTRA_CA_CERTS] : [],
    ...splitPaths(SSL_CERT_DIR, host).flatMap(
      (directory) => namesIn(directory).map((name) => (0, import_node_path11.join)(directory, name))
    )
  ];
  return unique(
    [
      ...files.flatMap((file) => certificatesIn(bestEffort(() => (0, import_node_fs8.readFileSync)(file, "latin1")) ?? "")),
      ...import_node_tls.default.getCACertificates?.("system") ?? [],
      ...import_node_tls.default.rootCertificates
    ].map((pem) => pem.trim())
  ).join("\n");
}
function identityOf(cert, keyPem) {
  const base64 = /-----BEGIN (?:[\w ]+ )?PRIVATE KEY-----([^-]+)-----END/.exec(keyPem)?.[1] ?? "";
  const der = { key: Buffer.from(base64, "base64"), format: "der", passphrase: "" };
  for (const type of ["pkcs8", "pkcs1", "sec1"]) {
    const key = bestEffort(() => (0, import_node_crypto3.createPrivateKey)({ ...der, type }));
    if (key && bestEffort(() => new import_node_crypto3.X509Certificate(cert).checkPrivateKey(key))) {
      return { cert, key: String(key.export({ type: "pkcs8", format: "pem" })) };
    }
  }
}
var import_node_crypto3, import_node_fs8, import_node_net2, import_node_path11, import_node_tls, WITHOUT_RENEGOTIATION, contexts, BUNDLES;
var init_tls = __esm({
  "src/net/tls.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs8 = require("node:fs");
    import_node_net2 = require("node:net");
    import_node_path11 = require("node:path");
    import_node_tls = __toESM(require("node:tls"), 1);
    init_collections();
    init_errors();
    init_files();
    init_host();
    init_text();
    init_error();
    WITHOUT_RENEGOTIATION = import_node_crypto3.constants.SSL_OP_LEGACY_SERVER_CONNECT | import_node_crypto3.constants.SSL_OP_NO_RENEGOTIATION;
    contexts = /* @__PURE__ */ new Map();
    BUNDLES = [
      "/etc/ssl/certs/ca-certificates.crt",
      "/etc/pki/tls/certs/ca-bundle.crt",
      "/etc/ssl/cert.pem"
    ];
  }
});

// src/policy/result.ts
function map(result, convert) {
  return result.status === "done" ? done(convert(result.value)) : result;
}
function all(results) {
  const firstFailure = results.find((result) => result.status === "failed");
  const steps = results.flatMap((result) => result.status === "pending" ? result.steps : []);
  const values = results.flatMap((result) => result.status === "done" ? [result.value] : []);
  return firstFailure ?? (steps.length > 0 ? pending(...steps) : done(values));
}
var done, failed, pending;
var init_result = __esm({
  "src/policy/result.ts"() {
    "use strict";
    done = (value) => ({ status: "done", value });
    failed = (problem) => ({ status: "failed", problem });
    pending = (...steps) => ({ status: "pending", steps });
  }
});

// src/policy/verification/messages.ts
function unsigned(name, check, expected) {
  const describe = ({ identity, issuer }) => `${quote(identity)} (issuer ${quote(issuer)})`;
  switch (check.status) {
    case "absent":
      if (check.isOutage) {
        return {
          code: "mirror",
          cause: because(`The signature of ${name} could not be read`, check.reason),
          remedy: "Try again later."
        };
      }
      return {
        code: "signature",
        cause: because(`There is no signature for ${name}`, check.reason),
        remedy: "Use a mirror that has .sig and .cert, or .sigstore.json, beside the binary, or give the binary's digest as {checksum}. Kubernetes signs its releases from 1.26."
      };
    case "untrusted":
      if (check.isForOtherUse) {
        return {
          code: "signature",
          cause: `The certificate in the signature of ${name} is not trusted, as it is not for code signing.`,
          remedy: "Check the mirror, or sign the binary again."
        };
      }
      return {
        code: "signature",
        cause: `The certificate in the signature of ${name} is from an unknown CA or transparency log.`,
        remedy: "Check the mirror, or update this tool. For a Sigstore of your own, set KUBECTL_SKEW_TRUSTED_ROOT."
      };
    case "checked":
      return {
        code: "signature",
        cause: `The signature of ${name} is by ${describe(check.signer)}, not by ${describe(expected)}.`,
        remedy: "Check the mirror. If you trust that signer, set {signer} to its identity and then its issuer."
      };
  }
}
function signatureMismatch({ identity }) {
  return {
    code: "signature",
    cause: `The signature does not match the file, so this is not what ${identity} signed.`,
    remedy: "Use another mirror, and tell the owner of this one. If upstream's own signature is broken, every mirror has this fault: then set {version} to another release, or give a digest that you trust as {checksum}."
  };
}
function wrongVersion(reported, wanted) {
  return {
    code: "install",
    cause: `The mirror's kubectl ${formatVersion(wanted)} says that it is really ${formatVersion(reported)}.`,
    remedy: "Put the right release on the mirror under that version."
  };
}
var init_messages = __esm({
  "src/policy/verification/messages.ts"() {
    "use strict";
    init_text();
    init_version();
  }
});

// src/policy/verification/signature.ts
function isSameSigner(a, b) {
  return a.identity === b.identity && a.issuer === b.issuer;
}
var KUBERNETES_SIGNER;
var init_signature = __esm({
  "src/policy/verification/signature.ts"() {
    "use strict";
    KUBERNETES_SIGNER = {
      identity: "krel-staging@k8s-releng-prod.iam.gserviceaccount.com",
      issuer: "https://accounts.google.com"
    };
  }
});

// src/policy/verification/verification.ts
function checksSignature({ checksum: checksum2, signature }) {
  return checksum2 === void 0 && signature !== "skip";
}
function checksumForAnyKubectl({ checksum: checksum2, constraint: constraint2, platform }, ownArch) {
  const isPinned = constraint2.exact && platform.arch === ownArch;
  return isPinned || checksum2 === "skip" ? checksum2 : void 0;
}
function verifyDownload(release, sha256, check, rules) {
  const accept = (value, messages) => ({
    status: "done",
    value,
    notes: [],
    warnings: [],
    ...messages
  });
  const refuse2 = (problem2) => ({ status: "failed", problem: problem2, notes: [], warnings: [] });
  if (!check) return accept(verificationOf(release, { sha256, verified: rules.checksum !== "skip" }, rules));
  if (isBrokenUpstream(release, sha256, rules)) return accept("digest");
  const name = `kubectl ${formatVersion(release)}`;
  if (check.status === "checked" && isSameSigner(check.signer, rules.signer)) {
    if (check.matches) return accept("signature");
    return refuse2(signatureMismatch(rules.signer));
  }
  const problem = unsigned(name, check, rules.signer);
  if (rules.signature === "require")
    return refuse2(withOutcome(problem, "Refusing it, because {signature} is require."));
  const outcome = "Only the mirror's checksum is checked.";
  if (check.status === "absent" && !rules.signerIsSet)
    return accept("checksum", { notes: [`${problem.cause} ${outcome}`] });
  return accept("checksum", { warnings: [withOutcome(problem, outcome)] });
}
function checkReportedVersion(reported, wanted, verified) {
  if (compareVersions(reported, wanted) === 0) return done([]);
  const problem = wrongVersion(reported, wanted);
  if (verified === "signature" || reported.minor !== wanted.minor) return failed(problem);
  return done([withOutcome(problem, "Using it anyway, as it has the right minor.")]);
}
function verificationOf(release, evidence, rules) {
  if (typeof rules.checksum === "object") return "digest";
  if (!evidence?.verified) return "none";
  if (evidence.signer && isSameSigner(evidence.signer, rules.signer)) return "signature";
  return isBrokenUpstream(release, evidence.sha256, rules) ? "digest" : "checksum";
}
function mayReuseUnverified({ checksum: checksum2, includeUnverified = false }) {
  return checksum2 !== void 0 || includeUnverified;
}
function mayReuseSystemKubectl({ checksum: checksum2, signature }) {
  return signature !== "require" || checksum2 !== void 0;
}
function whyNotReusable(release, evidence, rules) {
  if (evidence?.verified === false && !mayReuseUnverified(rules))
    return "It was cached without verification.";
  const trusted = ["signature", "digest"].includes(verificationOf(release, evidence, rules));
  return rules.signature === "require" && !trusted ? "{signature} is require, and there is no record that it had the right signature." : void 0;
}
function weakest(all2) {
  return ["none", "checksum", "digest", "signature"].find((level) => all2.includes(level));
}
function isBrokenUpstream(release, sha256, { platform, signer: signer2 }) {
  return isSameSigner(signer2, KUBERNETES_SIGNER) && `${formatVersion(release)} ${formatPlatform(platform)} ${sha256}` === BROKEN_UPSTREAM;
}
var BROKEN_UPSTREAM;
var init_verification = __esm({
  "src/policy/verification/verification.ts"() {
    "use strict";
    init_errors();
    init_result();
    init_platform();
    init_version();
    init_messages();
    init_signature();
    BROKEN_UPSTREAM = "v1.35.0 linux/amd64 a2e984a18a0c063279d692533031c1eff93a262afcc0afdc517375432d060989";
  }
});

// src/settings/mirror-address.ts
function mirrorDirectory(path4) {
  return (0, import_node_path13.basename)(path4) === "release" ? (0, import_node_path13.dirname)(path4) : path4;
}
function secretsInQuery({ searchParams }) {
  return [...searchParams].flatMap(([name, value]) => /sig|token|key/i.test(name) ? value : []);
}
function mirror({ text, host, log: log2, ...value }, isOnlyOne) {
  const refuse2 = (fault, remedy2) => value.refuse(fault, remedy2, hideCredentials(text));
  if (/^[^?]*[\s,](https?|oci|file):\/\//i.test(text)) {
    throw refuse2("has several mirrors on one line", "Put each on a line of its own.");
  }
  const scheme = /^([a-z][a-z0-9+.-]+):/i.exec(text)?.[1]?.toLowerCase();
  if (!scheme || scheme === "file") {
    const given = scheme ? bestEffort(() => (0, import_node_url2.fileURLToPath)(text)) : resolvePath(text, host);
    if (!given) throw refuse2("is not a file: URL of this machine", "Write it as file:///srv/mirror.");
    const path4 = mirrorDirectory(given);
    if (mayExist(path4)) return { kind: "directory", path: path4, label: path4 };
    if (isOnlyOne && !scheme && STARTS_WITH_HOST.test(hideCredentials(text))) {
      throw refuse2("is not a directory on this machine", "Name one, or start a URL with https:// or oci://.");
    }
    return { kind: "directory", path: path4, label: hideCredentials(text) };
  }
  const url = parseUrl(text);
  if (!url?.host || !["http", "https", "oci"].includes(scheme) || (url.pathname + url.hash).includes("@")) {
    const hint = text.includes("@sha") ? " Leave the digest out." : text.includes("@") ? " A password goes after https://, and is percent-encoded." : "";
    throw refuse2(
      "is not valid",
      `Give an http(s) URL, a directory, a file: URL or oci://host/repository.${hint}`
    );
  }
  const mirrorToken2 = authorizationOfUrl(url, log2);
  if (scheme === "oci") {
    const repository = url.pathname.replace(/^\/|\/+$/g, "");
    if (!REPOSITORY.test(repository) || !parseUrl(`https://${url.host}`)) {
      throw refuse2(
        "does not name a repository",
        "Give it in lower case and with no tag, as in oci://registry.k8s.io/kubectl."
      );
    }
    return { kind: "oci", host: url.host.toLowerCase(), repository, label: displayUrl(url), mirrorToken: mirrorToken2 };
  }
  secretsInQuery(url).forEach(log2.secret);
  const base = url.origin + url.pathname.replace(/\/+$/, "").replace(/\/release$/, "");
  const hasReleaseFolder = base === DEFAULT_MIRROR || /\/release\/*$/.test(url.pathname);
  return { kind: "http", base, query: url.search, hasReleaseFolder, label: base, mirrorToken: mirrorToken2 };
}
var import_node_path13, import_node_url2, DEFAULT_MIRROR, REPOSITORY, STARTS_WITH_HOST, mirrors;
var init_mirror_address = __esm({
  "src/settings/mirror-address.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    import_node_url2 = require("node:url");
    init_errors();
    init_url();
    init_files();
    init_host();
    init_text();
    DEFAULT_MIRROR = "https://dl.k8s.io";
    REPOSITORY = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)*$/;
    STARTS_WITH_HOST = /^(\*{3}@)?[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/;
    mirrors = (value) => {
      const lines2 = splitList(value.text, /[\r\n]/);
      return lines2.map((text) => mirror({ ...value, text }, lines2.length === 1));
    };
  }
});

// src/settings/check.ts
function checkSettings(values, settings, log2) {
  if (values["mirror-token"] && settings.mirrors[0]?.label === DEFAULT_MIRROR) {
    log2.warn({
      code: "usage",
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: "Put your own mirror first in {mirror}, or remove the token."
    });
  }
  checkCombinations(settings, log2);
  logOrigins(values, settings, log2);
}
function checkCombinations(settings, log2) {
  const { upgradeTo, allowDownload, dispatch, mode, fallback, strict, checksum: checksum2, signature } = settings;
  const conflict = (cause) => ({ code: "usage", cause, remedy: "Remove one of the two." });
  if (upgradeTo && !allowDownload) {
    throw new Failure(
      conflict("{upgrade-to} asks the mirror which releases exist, and {allow-download} is false.")
    );
  }
  if (checksum2 === "skip" && signature === "require") {
    throw new Failure(
      conflict("{checksum} is skip, which turns every check off, and {signature} is require.")
    );
  }
  for (const mirror2 of allowDownload ? settings.mirrors.filter(sendsTokenInTheClear) : []) {
    log2.warn({
      code: "usage",
      cause: `The mirror ${mirror2.label} is plain http, so anyone on the way can read its login or {mirror-token}.`,
      outcome: "Sending it anyway.",
      remedy: "Use the mirror's https address."
    });
  }
  if (dispatch && mode !== "install") log2.warn(conflict(`{dispatch} has no effect in ${mode} mode.`));
  if (dispatch && mode === "install" && fallback === "fail" && !strict) {
    log2.notice(
      "With {dispatch}, {fallback} applies only to this step, and later kubectl calls do not obey it. To stop a call whose kubectl is not known to fit, set {strict} to true in place of {fallback}."
    );
  }
  if (dispatch && typeof checksum2 === "object") {
    log2.warn(conflict("{checksum} allows one binary only, so {dispatch} can choose no other."));
  }
}
function sendsTokenInTheClear({ kind, label, mirrorToken: mirrorToken2 }) {
  const isPlainHttp = kind === "http" && label.startsWith("http://");
  return Boolean(mirrorToken2) && isPlainHttp && !isLoopback(new URL(label));
}
function logOrigins({ origins: { mirror: mirror2, ...others } }, { mirrors: mirrors2, allowDownload }, log2) {
  if (mirror2 && allowDownload) {
    const source = mirror2.source === "input" ? "" : ` (from ${mirror2.origin})`;
    log2.info(`Mirror: ${mirrors2.map(({ label }) => label).join(", then ")}${source}`);
  }
  const variables = Object.values(others).flatMap((each) => each?.source === "variable" ? each.origin : []);
  if (variables.length > 0) log2.info(`Settings from the environment: ${variables.join(", ")}.`);
}
var init_check = __esm({
  "src/settings/check.ts"() {
    "use strict";
    init_errors();
    init_url();
    init_mirror_address();
  }
});

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
  "node_modules/semver/internal/lrucache.js"(exports2, module2) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module2.exports = LRUCache;
  }
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
  "node_modules/semver/internal/parse-options.js"(exports2, module2) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module2.exports = parseOptions;
  }
});

// node_modules/semver/internal/constants.js
var require_constants = __commonJS({
  "node_modules/semver/internal/constants.js"(exports2, module2) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module2.exports = {
      MAX_LENGTH,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});

// node_modules/semver/internal/debug.js
var require_debug = __commonJS({
  "node_modules/semver/internal/debug.js"(exports2, module2) {
    "use strict";
    var debug3 = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module2.exports = debug3;
  }
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
  "node_modules/semver/internal/re.js"(exports2, module2) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug3 = require_debug();
    exports2 = module2.exports = {};
    var re = exports2.re = [];
    var safeRe = exports2.safeRe = [];
    var src = exports2.src = [];
    var safeSrc = exports2.safeSrc = [];
    var t = exports2.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token, max] of safeRegexReplacements) {
        value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug3(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports2.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports2.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports2.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
  "node_modules/semver/internal/identifiers.js"(exports2, module2) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module2.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
  "node_modules/semver/classes/semver.js"(exports2, module2) {
    "use strict";
    var debug3 = require_debug();
    var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
    var { safeRe: re, t } = require_re();
    var parseOptions = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version2, options) {
        options = parseOptions(options);
        if (version2 instanceof _SemVer) {
          if (version2.loose === !!options.loose && version2.includePrerelease === !!options.includePrerelease) {
            return version2;
          } else {
            version2 = version2.version;
          }
        } else if (typeof version2 !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version2}".`);
        }
        if (version2.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug3("SemVer", version2, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version2.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version2}`);
        }
        this.raw = version2;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug3("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug3("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug3("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module2.exports = SemVer;
  }
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
  "node_modules/semver/functions/compare.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module2.exports = compare;
  }
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
  "node_modules/semver/functions/eq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module2.exports = eq;
  }
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
  "node_modules/semver/functions/neq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module2.exports = neq;
  }
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
  "node_modules/semver/functions/gt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gt2 = (a, b, loose) => compare(a, b, loose) > 0;
    module2.exports = gt2;
  }
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
  "node_modules/semver/functions/gte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module2.exports = gte;
  }
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
  "node_modules/semver/functions/lt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module2.exports = lt;
  }
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
  "node_modules/semver/functions/lte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module2.exports = lte;
  }
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
  "node_modules/semver/functions/cmp.js"(exports2, module2) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt2 = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt2(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module2.exports = cmp;
  }
});

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
  "node_modules/semver/classes/comparator.js"(exports2, module2) {
    "use strict";
    var ANY2 = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY2;
      }
      constructor(comp, options) {
        options = parseOptions(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug3("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY2) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug3("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY2;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version2) {
        debug3("Comparator.test", version2, this.options.loose);
        if (this.semver === ANY2 || version2 === ANY2) {
          return true;
        }
        if (typeof version2 === "string") {
          try {
            version2 = new SemVer(version2, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version2, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range2(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range2(this.value, options).test(comp.semver);
        }
        options = parseOptions(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module2.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug3 = require_debug();
    var SemVer = require_semver();
    var Range2 = require_range();
  }
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports2, module2) {
    "use strict";
    var {
      MAX_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range, start, limit, digitRuns) => {
      if (!isDigit(range[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit(range[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
      if (!loose && range[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
      if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
      const hyphen = range[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
      }
      while (range[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range, start) => {
      if (range[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range[end] === ".") {
        const next = findBuildIdentifierEndIndex(range, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
      if (isDigit(range[start])) {
        return findVersionNumberEndIndex(range, start, false, digitRuns);
      }
      return isVersionStart(range[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findVersionEndIndex = (range, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range, matchStart) => {
      let position2 = matchStart;
      if (isWhitespace(range[position2])) {
        position2++;
      }
      if (range[position2] === "<" || range[position2] === ">") {
        position2++;
      }
      if (range[position2] === "=") {
        position2++;
      }
      return isWhitespace(range[position2]) ? position2 : -1;
    };
    var trimComparatorWhitespace = (range) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range.length) {
        const matchStart = cursor;
        if (range[cursor] === "<" || range[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range.length && isVersionPrefix(range[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
        if (whitespacePosition !== -1) {
          result += range.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range, cursor, digitRuns);
      }
      return result + range.slice(copyFrom);
    };
    module2.exports = trimComparatorWhitespace;
  }
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
  "node_modules/semver/classes/range.js"(exports2, module2) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range2 = class _Range {
      constructor(range, options) {
        options = parseOptions(options);
        if (range instanceof _Range) {
          if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
            return range;
          } else {
            return new _Range(range.raw, options);
          }
        }
        if (range instanceof Comparator) {
          this.raw = range.value;
          this.set = [[range]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range) {
        range = range.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug3("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug3("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug3("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug3("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug3("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug3("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range, options) {
        if (!(range instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version2) {
        if (!version2) {
          return false;
        }
        if (typeof version2 === "string") {
          try {
            version2 = new SemVer(version2, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version2, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module2.exports = Range2;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug3 = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug3("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug3("caret", comp);
      comp = replaceTildes(comp, options);
      debug3("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug3("xrange", comp);
      comp = replaceStars(comp, options);
      debug3("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug3("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug3("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug3("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug3("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug3("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug3("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug3("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug3("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug3("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug3("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug3("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug3("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug3("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set, version2, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version2)) {
          return false;
        }
      }
      if (version2.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug3(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version2.major && allowed.minor === version2.minor && allowed.patch === version2.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});

// src/policy/versions/parse-constraint.ts
var parse_constraint_exports = {};
__export(parse_constraint_exports, {
  parseConstraint: () => parseConstraint
});
function parseConstraint(text) {
  if (/^latest$/i.test(text)) return { ...ANY, text, latest: true };
  const exact = /^=*\s*([\w.+-]+)$/.exec(text)?.[1];
  if (exact && /^v?[\d.]+-v?1\.\d|^v?\d+(\.\d+){2}[^-+\d]/i.test(exact)) return void 0;
  if (exact && looksLikePreRelease(exact) && !parseRelease(exact)) return void 0;
  const release = exact && releaseOfBuild(exact);
  if (release) return exactly(release, text);
  try {
    return { text, spans: merge(text.split(/\|\|?/).flatMap(spansOfAlternative)) };
  } catch {
    return void 0;
  }
}
function spansOfAlternative(alternative) {
  if (!/[^\s,]/.test(alternative)) throw new SyntaxError("empty alternative");
  const excluded = [];
  const range = alternative.toLowerCase().replaceAll(",", " ").replaceAll("==", "=").replace(/!=\s*(\S+)/g, (_, version2) => {
    excluded.push(version2);
    return "";
  }).replace(/~>\s*v?(\d+\.\d+)(?=\s|$)/g, "^$1");
  return excluded.map(spanOfRange).reduce(subtract, [spanOfRange(range)]);
}
function spanOfRange(range) {
  let [from, to] = [0, END];
  for (const { operator, value, semver: semver2 } of new import_range.default(range).set[0] ?? []) {
    if (value === "") continue;
    const at = semver2.major === 1 ? position(semver2.minor, semver2.patch) : semver2.major < 1 ? 0 : END;
    const after = semver2.major === 1 && semver2.prerelease.length === 0 ? at + 1 : at;
    if (!operator.startsWith("<")) from = Math.max(from, operator === ">" ? after : at);
    if (!operator.startsWith(">")) to = Math.min(to, operator === "<" ? at : after);
  }
  return [from, to];
}
function merge(spans) {
  const merged = [];
  for (const [from, to] of spans.filter(([from2, to2]) => from2 < to2).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}
var import_range;
var init_parse_constraint = __esm({
  "src/policy/versions/parse-constraint.ts"() {
    "use strict";
    import_range = __toESM(require_range(), 1);
    init_constraint();
    init_version();
  }
});

// src/settings/parsers.ts
function oneOf2(...words) {
  return ({ text, refuse: refuse2 }) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (!word) throw refuse2("is not valid", `Use ${words.slice(0, -1).join(", ")} or ${words.at(-1)}.`);
    return word;
  };
}
function refuseLostZero({ text, refuse: refuse2 }) {
  if (!/^1\.[1-4]$/.test(text)) return;
  throw refuse2(
    `is probably ${text}0: YAML turns an unquoted ${text}0 into ${text}`,
    `Write ${text}0, and in YAML put it in quotes: '${text}0'.`,
    text
  );
}
function distributionHint(text) {
  return /^v?[34]\.\d/i.test(text) ? ' OpenShift has its own numbers: use the "Kubernetes Version" that `oc version` prints.' : "";
}
var boolean, skew, path2, lines, directories, kubeconfig, durationOrZero, duration, architecture, checksum, signer, mirrorToken, version, stableVersion, clusterVersions2, LONGEST_CONSTRAINT, constraint;
var init_parsers = __esm({
  "src/settings/parsers.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_url();
    init_signature();
    init_platform();
    init_version();
    init_host();
    init_text();
    boolean = (value) => oneOf2("true", "false")(value) === "true";
    skew = (value) => Number(oneOf2("0", "1")(value));
    path2 = ({ text, host }) => resolvePath(text, host);
    lines = ({ text }) => splitList(text, /[\r\n]/);
    directories = ({ text, host }) => splitList(text, /[\r\n,]/).flatMap((list) => splitPaths(list, host)).map((directory) => resolvePath(directory, host));
    kubeconfig = ({ text }) => text.trim().toLowerCase() === "auto" ? void 0 : text;
    durationOrZero = ({ text, refuse: refuse2 }) => {
      if (/^\d*\.?\d+$/.test(text) && Number(text) <= LIMITS.seconds) return Number(text) * 1e3;
      throw refuse2("is not valid", `Give a number of seconds, up to ${LIMITS.seconds}.`);
    };
    duration = (value) => {
      const ms = durationOrZero(value);
      if (ms === 0) throw value.refuse("is not valid", "Give a number of seconds above 0.");
      return ms;
    };
    architecture = ({ text, refuse: refuse2 }) => {
      const arch2 = parseArchitecture(text);
      if (!arch2) {
        throw refuse2("is not valid", `Use one of ${ARCHITECTURES.join(", ")}, or Node's name for it.`);
      }
      return arch2;
    };
    checksum = ({ text, refuse: refuse2 }) => {
      const hex = /^(?:sha256:|sha512:)?(\S*)/.exec(text.toLowerCase())?.[1] ?? "";
      if (text.toLowerCase() === "skip") return "skip";
      if (/^([0-9a-f]{64}){1,2}$/.test(hex)) return { algorithm: hex.length === 64 ? "sha256" : "sha512", hex };
      throw refuse2("is not valid", "Give a SHA-256 or SHA-512 digest (64 or 128 hex digits), or skip.");
    };
    signer = ({ text, refuse: refuse2 }) => {
      const [identity, issuer, ...rest] = text.split(/\s+/);
      if (identity && issuer && rest.length === 0) return { identity, issuer };
      const { identity: example, issuer: exampleIssuer } = KUBERNETES_SIGNER;
      throw refuse2(
        "is not valid",
        `Give an identity and an issuer, separated by a space, as in "${example} ${exampleIssuer}".`
      );
    };
    mirrorToken = ({ text, log: log2, refuse: refuse2 }) => {
      const [, scheme, credential = text] = /^([A-Za-z][\w-]*) +(\S.*)$/.exec(text) ?? [];
      log2.secret(credential);
      if (!isHeaderValue(text)) {
        throw refuse2(
          "has a line break or a character that HTTP cannot carry",
          "Give the token alone, or a scheme and the token.",
          "***"
        );
      }
      return scheme ? text : `Bearer ${text}`;
    };
    version = (value) => {
      const { text, refuse: refuse2 } = value;
      refuseLostZero(value);
      const parsed = parseVersion(text);
      if (parsed) return parsed;
      throw refuse2(
        "is not a Kubernetes version",
        `Give one such as 1.33 or v1.33.5-eks-113cf36.${distributionHint(text)}`,
        text
      );
    };
    stableVersion = (value) => {
      if (looksLikePreRelease(value.text)) {
        throw value.refuse("is a pre-release", "Name a minor or a stable release.");
      }
      return version(value);
    };
    clusterVersions2 = (value) => {
      const items = splitList(value.text.replace(/^\[(.*)\]$/s, "$1"), /[\s,]/).map(
        (item) => item.replace(/^(["'])(.*)\1$/, "$2")
      );
      if (items.length === 0) throw value.refuse("lists no version", "Give one such as 1.33, or leave it empty.");
      return unique(items).map((text) => ({
        context: "",
        version: version({ ...value, text }),
        reported: text,
        stated: true
      }));
    };
    LONGEST_CONSTRAINT = 1e3;
    constraint = async (value) => {
      const { text, refuse: refuse2 } = value;
      const examples = 'Examples: v1.33.2, 1.33, latest, ">=1.30 <1.33", "~1.31.2", "~> 1.30, !=1.32".';
      refuseLostZero(value);
      if (text.length > LONGEST_CONSTRAINT) {
        throw refuse2(`is longer than the limit of ${LONGEST_CONSTRAINT} characters`, examples);
      }
      const parsed = (await Promise.resolve().then(() => (init_parse_constraint(), parse_constraint_exports))).parseConstraint(text);
      if (!parsed) throw refuse2("is not a version or a constraint", examples);
      if (parsed.spans.length === 0) {
        throw refuse2("allows no Kubernetes release", examples + distributionHint(text));
      }
      return parsed;
    };
  }
});

// src/settings/definitions.ts
function variableOf(setting) {
  const hasOne = SETTINGS.some(([name, { variable }]) => name === setting && variable);
  return hasOne ? `KUBECTL_SKEW_${setting.toUpperCase().replaceAll("-", "_")}` : void 0;
}
var DEFINITIONS, SETTINGS;
var init_definitions = __esm({
  "src/settings/definitions.ts"() {
    "use strict";
    init_mirror_address();
    init_parsers();
    DEFINITIONS = {
      kubeconfig: { argument: "PATH", default: "auto", parse: kubeconfig, verbatim: true },
      context: { argument: "NAMES", parse: lines },
      "cluster-version": { argument: "VERSIONS", parse: clusterVersions2 },
      version: { argument: "CONSTRAINT", variable: true, parse: constraint },
      "version-file": { argument: "PATH", variable: true, parse: path2 },
      "max-skew": { argument: "N", default: "1", variable: true, parse: skew },
      patch: { argument: "RULE", default: "latest", variable: true, parse: oneOf2("latest", "cluster", "zero") },
      "check-latest": { default: "false", variable: true, parse: boolean },
      mirror: { argument: "URL", default: DEFAULT_MIRROR, kuberlr: "KubeMirrorUrl", azure: "downloadBaseURL", variable: true, parse: mirrors },
      "mirror-token": { argument: "TOKEN", azure: "downloadAuthToken", variable: true, parse: mirrorToken },
      checksum: { argument: "DIGEST", variable: true, parse: checksum },
      signature: { argument: "RULE", default: "auto", variable: true, parse: oneOf2("auto", "require", "skip") },
      signer: { argument: "'IDENTITY ISSUER'", variable: true, parse: signer },
      "allow-download": { default: "true", kuberlr: "AllowDownload", variable: true, parse: boolean },
      "allow-unsupported": { default: "false", kuberlr: "UseLatestIfNoCompatible", variable: true, parse: boolean },
      "system-path": { argument: "DIRS", default: "/usr/bin", kuberlr: "SystemPath", variable: true, parse: directories },
      architecture: { argument: "ARCH", parse: architecture },
      mode: { default: "install", actionOnly: true, parse: oneOf2("install", "matrix", "fleet") },
      fallback: { argument: "RULE", default: "matrix", parse: oneOf2("matrix", "fail") },
      strict: { default: "false", variable: true, parse: boolean },
      "upgrade-to": { argument: "VERSION", parse: stableVersion },
      timeout: { argument: "SECONDS", default: "10", kuberlr: "Timeout", variable: true, parse: duration },
      wait: { argument: "SECONDS", default: "0", parse: durationOrZero },
      "download-timeout": { argument: "SECONDS", default: "300", variable: true, parse: duration },
      "export-kubeconfig": { default: "false", actionOnly: true, parse: boolean },
      dispatch: { default: "false", actionOnly: true, parse: boolean },
      "cache-dir": { argument: "DIR", notAnInput: true, variable: true, parse: path2 },
      verbose: { default: "false", notAnInput: true, variable: true, parse: boolean }
    };
    SETTINGS = Object.entries(DEFINITIONS);
  }
});

// src/system/toml.ts
async function readToml(path4, what) {
  const text = readText(path4, what);
  const { parse, TomlError } = await Promise.resolve().then(() => __toESM(require("./vendor/smol-toml.js"), 1));
  try {
    return parse(text);
  } catch (error2) {
    const where = error2 instanceof TomlError ? ` at line ${error2.line}, column ${error2.column}` : "";
    throw failure(
      "file",
      `Cannot read ${what} ${path4}: it is not valid TOML${where}.`,
      "Correct it. Text values need quotes."
    );
  }
}
var init_toml = __esm({
  "src/system/toml.ts"() {
    "use strict";
    init_errors();
    init_files();
  }
});

// node_modules/leven/index.js
function leven(first, second, options) {
  if (first === second) {
    return 0;
  }
  const maxDistance = options?.maxDistance;
  const swap = first;
  if (first.length > second.length) {
    first = second;
    second = swap;
  }
  let firstLength = first.length;
  let secondLength = second.length;
  while (firstLength > 0 && first.charCodeAt(~-firstLength) === second.charCodeAt(~-secondLength)) {
    firstLength--;
    secondLength--;
  }
  let start = 0;
  while (start < firstLength && first.charCodeAt(start) === second.charCodeAt(start)) {
    start++;
  }
  firstLength -= start;
  secondLength -= start;
  if (maxDistance !== void 0 && secondLength - firstLength > maxDistance) {
    return maxDistance;
  }
  if (firstLength === 0) {
    return maxDistance !== void 0 && secondLength > maxDistance ? maxDistance : secondLength;
  }
  let bCharacterCode;
  let result;
  let temporary;
  let temporary2;
  let index = 0;
  let index2 = 0;
  while (index < firstLength) {
    characterCodeCache[index] = first.charCodeAt(start + index);
    array[index] = ++index;
  }
  while (index2 < secondLength) {
    bCharacterCode = second.charCodeAt(start + index2);
    temporary = index2++;
    result = index2;
    for (index = 0; index < firstLength; index++) {
      temporary2 = bCharacterCode === characterCodeCache[index] ? temporary : temporary + 1;
      temporary = array[index];
      result = array[index] = temporary > result ? temporary2 > result ? result + 1 : temporary2 : temporary2 > temporary ? temporary + 1 : temporary2;
    }
    if (maxDistance !== void 0) {
      let rowMinimum = result;
      for (index = 0; index < firstLength; index++) {
        if (array[index] < rowMinimum) {
          rowMinimum = array[index];
        }
      }
      if (rowMinimum > maxDistance) {
        return maxDistance;
      }
    }
  }
  array.length = firstLength;
  characterCodeCache.length = firstLength;
  return maxDistance !== void 0 && result > maxDistance ? maxDistance : result;
}
var array, characterCodeCache;
var init_leven = __esm({
  "node_modules/leven/index.js"() {
    array = [];
    characterCodeCache = [];
  }
});

// src/suggest.ts
function didYouMean(word, known) {
  const [best] = known.map((candidate) => ({
    candidate,
    distance: leven(truncate(word).toLowerCase(), candidate.toLowerCase())
  })).filter(({ distance }) => distance <= (word.length > 3 ? 2 : 1)).sort((a, b) => a.distance - b.distance);
  return best ? `Did you mean ${best.candidate}? ` : "";
}
var init_suggest = __esm({
  "src/suggest.ts"() {
    "use strict";
    init_leven();
    init_text();
  }
});

// src/settings/variables.ts
function ourVariables({ env, os: os5 }) {
  const names = Object.keys(env).map((name) => os5 === "windows" ? name.toUpperCase() : name);
  const ours = names.filter((name) => name.startsWith(PREFIX) && env[name]?.trim());
  return Object.fromEntries(ours.sort().map((name) => [name, env[name]]));
}
function givenByVariables(variables, origins, mirror2, only) {
  const isInput = (name) => origins[name]?.source === "input";
  const applies = (name) => {
    if (isInput(name) || only && !only.includes(name)) return false;
    if (name === "version") return !isInput("version-file");
    const theirs = variables.KUBECTL_SKEW_MIRROR;
    return name !== "mirror-token" || !isInput("mirror") || !theirs || firstHost(mirror2) === firstHost(theirs);
  };
  const given = {};
  for (const [name] of SETTINGS) {
    const origin = variableOf(name);
    const text = origin && variables[origin];
    if (text && applies(name)) given[name] = { text, origin, source: "variable" };
  }
  return given;
}
function firstHost(mirrors2 = "") {
  return parseUrl(mirrors2.trim().split(/\s/)[0] ?? "")?.host;
}
function warnOfUnknownVariables(variables, log2) {
  const known = [...SETTINGS.flatMap(([name]) => variableOf(name) ?? []), `${PREFIX}TRUSTED_ROOT`];
  for (const name of Object.keys(variables).filter((variable) => !known.includes(variable))) {
    log2.warn({
      code: "usage",
      cause: `The variable ${quote(name)} is not one that we read.`,
      outcome: "It is ignored.",
      remedy: `${didYouMean(name, known)}Correct its name, or unset it.`
    });
  }
}
var PREFIX;
var init_variables = __esm({
  "src/settings/variables.ts"() {
    "use strict";
    init_url();
    init_suggest();
    init_text();
    init_definitions();
    PREFIX = "KUBECTL_SKEW_";
  }
});

// src/system/cache-dir.ts
function locateCache(named, host) {
  const lasting = named ?? defaultCacheDir(host);
  return { cacheDir: lasting ?? makeTemporaryCacheDir(host), cacheIsTemporary: !lasting };
}
function defaultCacheDir(host) {
  const { os: os5, env } = host;
  if (env.RUNNER_TOOL_CACHE) return (0, import_node_path15.resolve)(host.cwd, env.RUNNER_TOOL_CACHE);
  const named = os5 === "windows" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named) return (0, import_node_path15.resolve)(host.cwd, named, "kubectl-skew");
  const home = homeOf(host);
  if (!home) return void 0;
  return (0, import_node_path15.resolve)(host.cwd, home, os5 === "darwin" ? "Library/Caches" : ".cache", "kubectl-skew");
}
function fallbackCacheDir(host) {
  const { env, cwd } = host;
  if (env.RUNNER_TEMP) return (0, import_node_path15.resolve)(cwd, env.RUNNER_TEMP, "kubectl-skew-cache");
  const path4 = userTempFolder(host);
  const stats = bestEffort(() => (0, import_node_fs9.lstatSync)(path4, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 63) === 0;
  return isPrivate ? path4 : void 0;
}
function makeFallbackCacheDir(host) {
  if (!host.env.RUNNER_TEMP && process.getuid) bestEffort(() => (0, import_node_fs9.mkdirSync)(userTempFolder(host), 448));
  return fallbackCacheDir(host);
}
function makeTemporaryCacheDir(host) {
  try {
    return makeFallbackCacheDir(host) ?? makeTempDir(host);
  } catch (error2) {
    throw failure(
      "file",
      `Neither the cache nor the temporary folder can be written (${codeOf(error2)}).`,
      SET_CACHE_DIR
    );
  }
}
function noLastingCache({ cacheDir, cacheIsTemporary }, host) {
  const reason = cacheIsTemporary ? "HOME is not set" : `The cache ${cacheDir} cannot be written`;
  const folder = fallbackCacheDir(host) ?? userTempFolder(host);
  if (!mayWriteTo((0, import_node_path15.dirname)(folder))) {
    return {
      code: "file",
      cause: `${reason}, and ${(0, import_node_path15.dirname)(folder)} cannot be written, so downloads fail.`,
      remedy: SET_CACHE_DIR
    };
  }
  const isUsable = fallbackCacheDir(host) || process.getuid && !mayExist(folder);
  const outcome = isUsable ? `Downloads go to ${folder}.` : `Each run downloads again, as ${folder} is not known to be a folder of this user's with mode 0700.`;
  return { code: "file", cause: `${reason}.`, outcome, remedy: SET_CACHE_DIR };
}
function userTempFolder({ cwd }) {
  return (0, import_node_path15.resolve)(cwd, (0, import_node_os3.tmpdir)(), `kubectl-skew-cache-${process.getuid?.()}`);
}
var import_node_fs9, import_node_os3, import_node_path15, SET_CACHE_DIR;
var init_cache_dir = __esm({
  "src/system/cache-dir.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_os3 = require("node:os");
    import_node_path15 = require("node:path");
    init_errors();
    init_files();
    init_host();
    SET_CACHE_DIR = "Set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.";
  }
});

// src/settings/version-file.ts
async function readVersionFile(path4) {
  const name = (0, import_node_path16.basename)(path4);
  const found = await versionIn(path4);
  if (!found) {
    const remedy2 = ADDITIONS.find(([pattern]) => pattern.test(name))?.[1] ?? `${FORMATS} Name one of those, or set {version}.`;
    throw failure("file", `${WHAT2} ${path4} names no kubectl version that can be read.`, remedy2);
  }
  return { text: found.replace(/^(latest|prefix):/i, ""), origin: `the version in ${path4}` };
}
async function versionIn(path4) {
  if (/(\.toml|mise[/\\]?[^/\\]*\.lock)$/i.test(path4)) return fromMise(path4);
  return /\.ya?ml$/i.test(path4) ? fromAqua(path4) : fromLines(path4);
}
async function fromMise(path4) {
  const { tools } = await readToml(path4, WHAT2);
  const entry = Object.entries(isFields(tools) ? tools : {}).find(([name]) => TOOL.test(name))?.[1];
  const first = Array.isArray(entry) ? entry[0] : entry;
  const version2 = isFields(first) ? first.version ?? first.prefix : first;
  return quotedVersion(version2, path4);
}
async function fromAqua(path4) {
  const text = readText(path4, WHAT2);
  if (!/\b(packages|name)["']?\s*:/.test(text)) return fromLines(path4);
  const file = await parseYaml(text, `${WHAT2} ${path4}`);
  const list = isFields(file) ? file.packages : file;
  const packages = Array.isArray(list) ? list.filter(isFields) : [];
  for (const { name, version: version2 } of packages) {
    const [tool = "", pinned] = String(name).split("@");
    if (/^kubernetes\/(kubernetes\/)?kubectl$/i.test(tool)) return pinned ?? quotedVersion(version2, path4);
  }
}
function quotedVersion(version2, path4) {
  if (typeof version2 !== "number") return typeof version2 === "string" ? version2 : void 0;
  throw failure(
    "file",
    `The kubectl version in ${path4} is a number, and an unquoted 1.30 is read as 1.3.`,
    "Put it in quotes."
  );
}
function fromLines(path4) {
  const lines2 = splitList(readText(path4, WHAT2).replace(/#.*/g, ""), "\n");
  const listed = lines2.map((line) => line.split(/\s+/)).find(([tool = ""]) => TOOL.test(tool));
  if (listed && /= ?["']/.test(listed.join(" "))) return void 0;
  if (listed) return /[<>=~^!|,]| - /.test(listed.join(" ")) ? listed.slice(1).join(" ") : listed[1];
  const isOtherFormat = /[{}]|^(?!v\d|latest|prefix:)[a-z_][\w.-]*([ =]|: )/i.test(lines2[0] ?? "");
  const plain = lines2.length === 1 && !isOtherFormat && !/tool-versions$/i.test((0, import_node_path16.basename)(path4));
  return plain ? lines2[0]?.replace(/^(["'])(.*)\1$/, "$2") : void 0;
}
var import_node_path16, WHAT2, TOOL, FORMATS, ADDITIONS;
var init_version_file = __esm({
  "src/settings/version-file.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_collections();
    init_errors();
    init_files();
    init_toml();
    init_yaml();
    init_text();
    WHAT2 = "{version-file}";
    TOOL = /^(kubectl|(asdf|aqua|vfox):([\w./-]+\/)?(asdf-)?kubectl)$/i;
    FORMATS = "The formats that are read are .tool-versions, mise.toml, mise.lock, aqua.yaml, and a file that holds only the version.";
    ADDITIONS = [
      [/tool-versions$/i, 'Add the line "kubectl 1.33.2".'],
      [/mise.*\.toml$/i, 'Add kubectl = "1.33.2" under [tools].'],
      [/mise.*\.lock$/i, 'Add kubectl to mise.toml, and run "mise lock".'],
      [/aqua.*\.ya?ml$/i, 'Add "- name: kubernetes/kubectl@v1.33.2" under packages; imports are not followed.']
    ];
  }
});

// src/settings/values.ts
async function parseValues(given, host, log2, earlier) {
  const origins = { ...earlier?.origins };
  const values = { ...earlier, origins };
  for (const [name, { parse, default: byDefault, verbatim }] of SETTINGS) {
    const own = given[name];
    if (own) origins[name] = { source: own.source, origin: own.origin };
    const text = own?.text.trim() ? own.text : earlier ? void 0 : byDefault;
    if (text === void 0) continue;
    const trimmed = { text: verbatim ? text : text.trim(), origin: own?.origin ?? name };
    values[name] = await parse(toValue(trimmed, host, log2));
  }
  log2.nameSettings(origins);
  if (given["version-file"] && !origins.version) {
    const found = await readVersionFile(values["version-file"]);
    values.version = { ...await constraint(toValue(found, host, log2)), isFromFile: true };
  }
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  if (trustedRoot) values.trustedRoot = resolvePath(trustedRoot, host);
  values.kubeconfigIsEmpty = given.kubeconfig?.text.trim() === "";
  return values;
}
function toValue({ text, origin }, host, log2) {
  const refuse2 = (fault, remedy2, shown = text) => failure("usage", `${origin} ${quote(log2.redact(shown))} ${fault}.`, remedy2);
  return { text, host, log: log2, refuse: refuse2 };
}
var init_values = __esm({
  "src/settings/values.ts"() {
    "use strict";
    init_errors();
    init_host();
    init_text();
    init_definitions();
    init_parsers();
    init_variables();
    init_version_file();
  }
});

// left-out:@actions/core
var require_core = __commonJS({
  "left-out:@actions/core"(exports2) {
    exports2.debug = () => {
    };
  }
});

// node_modules/semver/functions/parse.js
var require_parse = __commonJS({
  "node_modules/semver/functions/parse.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse = (version2, options, throwErrors = false) => {
      if (version2 instanceof SemVer) {
        return version2;
      }
      try {
        return new SemVer(version2, options);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module2.exports = parse;
  }
});

// node_modules/semver/functions/valid.js
var require_valid = __commonJS({
  "node_modules/semver/functions/valid.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var valid2 = (version2, options) => {
      const v = parse(version2, options);
      return v ? v.version : null;
    };
    module2.exports = valid2;
  }
});

// node_modules/semver/functions/clean.js
var require_clean = __commonJS({
  "node_modules/semver/functions/clean.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var clean2 = (version2, options) => {
      const s = parse(version2.trim().replace(/^[=v]+/, ""), options);
      return s ? s.version : null;
    };
    module2.exports = clean2;
  }
});

// node_modules/semver/functions/inc.js
var require_inc = __commonJS({
  "node_modules/semver/functions/inc.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var inc = (version2, release, options, identifier, identifierBase) => {
      if (typeof options === "string") {
        identifierBase = identifier;
        identifier = options;
        options = void 0;
      }
      try {
        return new SemVer(
          version2 instanceof SemVer ? version2.version : version2,
          options
        ).inc(release, identifier, identifierBase).version;
      } catch (er) {
        return null;
      }
    };
    module2.exports = inc;
  }
});

// node_modules/semver/functions/diff.js
var require_diff = __commonJS({
  "node_modules/semver/functions/diff.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var diff = (version1, version2) => {
      const v1 = parse(version1, null, true);
      const v2 = parse(version2, null, true);
      const comparison = v1.compare(v2);
      if (comparison === 0) {
        return null;
      }
      const v1Higher = comparison > 0;
      const highVersion = v1Higher ? v1 : v2;
      const lowVersion = v1Higher ? v2 : v1;
      const highHasPre = !!highVersion.prerelease.length;
      const lowHasPre = !!lowVersion.prerelease.length;
      if (lowHasPre && !highHasPre) {
        if (!lowVersion.patch && !lowVersion.minor) {
          return "major";
        }
        if (lowVersion.compareMain(highVersion) === 0) {
          if (lowVersion.minor && !lowVersion.patch) {
            return "minor";
          }
          return "patch";
        }
      }
      const prefix = highHasPre ? "pre" : "";
      if (v1.major !== v2.major) {
        return prefix + "major";
      }
      if (v1.minor !== v2.minor) {
        return prefix + "minor";
      }
      if (v1.patch !== v2.patch) {
        return prefix + "patch";
      }
      return "prerelease";
    };
    module2.exports = diff;
  }
});

// node_modules/semver/functions/major.js
var require_major = __commonJS({
  "node_modules/semver/functions/major.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var major = (a, loose) => new SemVer(a, loose).major;
    module2.exports = major;
  }
});

// node_modules/semver/functions/minor.js
var require_minor = __commonJS({
  "node_modules/semver/functions/minor.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var minor = (a, loose) => new SemVer(a, loose).minor;
    module2.exports = minor;
  }
});

// node_modules/semver/functions/patch.js
var require_patch = __commonJS({
  "node_modules/semver/functions/patch.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var patch = (a, loose) => new SemVer(a, loose).patch;
    module2.exports = patch;
  }
});

// node_modules/semver/functions/prerelease.js
var require_prerelease = __commonJS({
  "node_modules/semver/functions/prerelease.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var prerelease = (version2, options) => {
      const parsed = parse(version2, options);
      return parsed && parsed.prerelease.length ? parsed.prerelease : null;
    };
    module2.exports = prerelease;
  }
});

// node_modules/semver/functions/rcompare.js
var require_rcompare = __commonJS({
  "node_modules/semver/functions/rcompare.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var rcompare = (a, b, loose) => compare(b, a, loose);
    module2.exports = rcompare;
  }
});

// node_modules/semver/functions/compare-loose.js
var require_compare_loose = __commonJS({
  "node_modules/semver/functions/compare-loose.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var compareLoose = (a, b) => compare(a, b, true);
    module2.exports = compareLoose;
  }
});

// node_modules/semver/functions/compare-build.js
var require_compare_build = __commonJS({
  "node_modules/semver/functions/compare-build.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var compareBuild = (a, b, loose) => {
      const versionA = new SemVer(a, loose);
      const versionB = new SemVer(b, loose);
      return versionA.compare(versionB) || versionA.compareBuild(versionB);
    };
    module2.exports = compareBuild;
  }
});

// node_modules/semver/functions/sort.js
var require_sort = __commonJS({
  "node_modules/semver/functions/sort.js"(exports2, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var sort = (list, loose) => list.sort((a, b) => compareBuild(a, b, loose));
    module2.exports = sort;
  }
});

// node_modules/semver/functions/rsort.js
var require_rsort = __commonJS({
  "node_modules/semver/functions/rsort.js"(exports2, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var rsort = (list, loose) => list.sort((a, b) => compareBuild(b, a, loose));
    module2.exports = rsort;
  }
});

// node_modules/semver/functions/coerce.js
var require_coerce = __commonJS({
  "node_modules/semver/functions/coerce.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse = require_parse();
    var { safeRe: re, t } = require_re();
    var coerce = (version2, options) => {
      if (version2 instanceof SemVer) {
        return version2;
      }
      if (typeof version2 === "number") {
        version2 = String(version2);
      }
      if (typeof version2 !== "string") {
        return null;
      }
      options = options || {};
      let match = null;
      if (!options.rtl) {
        match = version2.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
      } else {
        const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
        let next;
        while ((next = coerceRtlRegex.exec(version2)) && (!match || match.index + match[0].length !== version2.length)) {
          if (!match || next.index + next[0].length !== match.index + match[0].length) {
            match = next;
          }
          coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
        }
        coerceRtlRegex.lastIndex = -1;
      }
      if (match === null) {
        return null;
      }
      const major = match[2];
      const minor = match[3] || "0";
      const patch = match[4] || "0";
      const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
      const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
      return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
    };
    module2.exports = coerce;
  }
});

// node_modules/semver/functions/truncate.js
var require_truncate = __commonJS({
  "node_modules/semver/functions/truncate.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var constants4 = require_constants();
    var SemVer = require_semver();
    var truncate2 = (version2, truncation, options) => {
      if (!constants4.RELEASE_TYPES.includes(truncation)) {
        return null;
      }
      const clonedVersion = cloneInputVersion(version2, options);
      return clonedVersion && doTruncation(clonedVersion, truncation);
    };
    var cloneInputVersion = (version2, options) => {
      const versionStringToParse = version2 instanceof SemVer ? version2.version : version2;
      return parse(versionStringToParse, options);
    };
    var doTruncation = (version2, truncation) => {
      if (isPrerelease(truncation)) {
        return version2.version;
      }
      version2.prerelease = [];
      switch (truncation) {
        case "major":
          version2.minor = 0;
          version2.patch = 0;
          break;
        case "minor":
          version2.patch = 0;
          break;
      }
      return version2.format();
    };
    var isPrerelease = (type) => {
      return type.startsWith("pre");
    };
    module2.exports = truncate2;
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var satisfies2 = (version2, range, options) => {
      try {
        range = new Range2(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version2);
    };
    module2.exports = satisfies2;
  }
});

// node_modules/semver/ranges/to-comparators.js
var require_to_comparators = __commonJS({
  "node_modules/semver/ranges/to-comparators.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var toComparators = (range, options) => new Range2(range, options).set.map((comp) => comp.map((c) => c.value).join(" ").trim().split(" "));
    module2.exports = toComparators;
  }
});

// node_modules/semver/ranges/max-satisfying.js
var require_max_satisfying = __commonJS({
  "node_modules/semver/ranges/max-satisfying.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range2 = require_range();
    var maxSatisfying = (versions2, range, options) => {
      let max = null;
      let maxSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range2(range, options);
      } catch (er) {
        return null;
      }
      versions2.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!max || maxSV.compare(v) === -1) {
            max = v;
            maxSV = new SemVer(max, options);
          }
        }
      });
      return max;
    };
    module2.exports = maxSatisfying;
  }
});

// node_modules/semver/ranges/min-satisfying.js
var require_min_satisfying = __commonJS({
  "node_modules/semver/ranges/min-satisfying.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range2 = require_range();
    var minSatisfying = (versions2, range, options) => {
      let min = null;
      let minSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range2(range, options);
      } catch (er) {
        return null;
      }
      versions2.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!min || minSV.compare(v) === 1) {
            min = v;
            minSV = new SemVer(min, options);
          }
        }
      });
      return min;
    };
    module2.exports = minSatisfying;
  }
});

// node_modules/semver/ranges/min-version.js
var require_min_version = __commonJS({
  "node_modules/semver/ranges/min-version.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range2 = require_range();
    var gt2 = require_gt();
    var minVersion = (range, loose) => {
      range = new Range2(range, loose);
      let minver = new SemVer("0.0.0");
      if (range.test(minver)) {
        return minver;
      }
      minver = new SemVer("0.0.0-0");
      if (range.test(minver)) {
        return minver;
      }
      minver = null;
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let setMin = null;
        comparators.forEach((comparator) => {
          const compver = new SemVer(comparator.semver.version);
          switch (comparator.operator) {
            case ">":
              if (compver.prerelease.length === 0) {
                compver.patch++;
              } else {
                compver.prerelease.push(0);
              }
              compver.raw = compver.format();
            /* fallthrough */
            case "":
            case ">=":
              if (!setMin || gt2(compver, setMin)) {
                setMin = compver;
              }
              break;
            case "<":
            case "<=":
              break;
            /* istanbul ignore next */
            default:
              throw new Error(`Unexpected operation: ${comparator.operator}`);
          }
        });
        if (setMin && (!minver || gt2(minver, setMin))) {
          minver = setMin;
        }
      }
      if (minver && range.test(minver)) {
        return minver;
      }
      return null;
    };
    module2.exports = minVersion;
  }
});

// node_modules/semver/ranges/valid.js
var require_valid2 = __commonJS({
  "node_modules/semver/ranges/valid.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var validRange = (range, options) => {
      try {
        return new Range2(range, options).range || "*";
      } catch (er) {
        return null;
      }
    };
    module2.exports = validRange;
  }
});

// node_modules/semver/ranges/outside.js
var require_outside = __commonJS({
  "node_modules/semver/ranges/outside.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Comparator = require_comparator();
    var { ANY: ANY2 } = Comparator;
    var Range2 = require_range();
    var satisfies2 = require_satisfies();
    var gt2 = require_gt();
    var lt = require_lt();
    var lte = require_lte();
    var gte = require_gte();
    var outside = (version2, range, hilo, options) => {
      version2 = new SemVer(version2, options);
      range = new Range2(range, options);
      let gtfn, ltefn, ltfn, comp, ecomp;
      switch (hilo) {
        case ">":
          gtfn = gt2;
          ltefn = lte;
          ltfn = lt;
          comp = ">";
          ecomp = ">=";
          break;
        case "<":
          gtfn = lt;
          ltefn = gte;
          ltfn = gt2;
          comp = "<";
          ecomp = "<=";
          break;
        default:
          throw new TypeError('Must provide a hilo val of "<" or ">"');
      }
      if (satisfies2(version2, range, options)) {
        return false;
      }
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let high = null;
        let low = null;
        comparators.forEach((comparator) => {
          if (comparator.semver === ANY2) {
            comparator = new Comparator(">=0.0.0");
          }
          high = high || comparator;
          low = low || comparator;
          if (gtfn(comparator.semver, high.semver, options)) {
            high = comparator;
          } else if (ltfn(comparator.semver, low.semver, options)) {
            low = comparator;
          }
        });
        if (high.operator === comp || high.operator === ecomp) {
          return false;
        }
        if ((!low.operator || low.operator === comp) && ltefn(version2, low.semver)) {
          return false;
        } else if (low.operator === ecomp && ltfn(version2, low.semver)) {
          return false;
        }
      }
      return true;
    };
    module2.exports = outside;
  }
});

// node_modules/semver/ranges/gtr.js
var require_gtr = __commonJS({
  "node_modules/semver/ranges/gtr.js"(exports2, module2) {
    "use strict";
    var outside = require_outside();
    var gtr = (version2, range, options) => outside(version2, range, ">", options);
    module2.exports = gtr;
  }
});

// node_modules/semver/ranges/ltr.js
var require_ltr = __commonJS({
  "node_modules/semver/ranges/ltr.js"(exports2, module2) {
    "use strict";
    var outside = require_outside();
    var ltr = (version2, range, options) => outside(version2, range, "<", options);
    module2.exports = ltr;
  }
});

// node_modules/semver/ranges/intersects.js
var require_intersects = __commonJS({
  "node_modules/semver/ranges/intersects.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var intersects = (r1, r2, options) => {
      r1 = new Range2(r1, options);
      r2 = new Range2(r2, options);
      return r1.intersects(r2, options);
    };
    module2.exports = intersects;
  }
});

// node_modules/semver/ranges/simplify.js
var require_simplify = __commonJS({
  "node_modules/semver/ranges/simplify.js"(exports2, module2) {
    "use strict";
    var satisfies2 = require_satisfies();
    var compare = require_compare();
    module2.exports = (versions2, range, options) => {
      const set = [];
      let first = null;
      let prev = null;
      const v = versions2.sort((a, b) => compare(a, b, options));
      for (const version2 of v) {
        const included = satisfies2(version2, range, options);
        if (included) {
          prev = version2;
          if (!first) {
            first = version2;
          }
        } else {
          if (prev) {
            set.push([first, prev]);
          }
          prev = null;
          first = null;
        }
      }
      if (first) {
        set.push([first, null]);
      }
      const ranges = [];
      for (const [min, max] of set) {
        if (min === max) {
          ranges.push(min);
        } else if (!max && min === v[0]) {
          ranges.push("*");
        } else if (!max) {
          ranges.push(`>=${min}`);
        } else if (min === v[0]) {
          ranges.push(`<=${max}`);
        } else {
          ranges.push(`${min} - ${max}`);
        }
      }
      const simplified = ranges.join(" || ");
      const original = typeof range.raw === "string" ? range.raw : String(range);
      return simplified.length < original.length ? simplified : range;
    };
  }
});

// node_modules/semver/ranges/subset.js
var require_subset = __commonJS({
  "node_modules/semver/ranges/subset.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var Comparator = require_comparator();
    var { ANY: ANY2 } = Comparator;
    var satisfies2 = require_satisfies();
    var compare = require_compare();
    var subset = (sub, dom, options = {}) => {
      if (sub === dom) {
        return true;
      }
      sub = new Range2(sub, options);
      dom = new Range2(dom, options);
      let sawNonNull = false;
      OUTER: for (const simpleSub of sub.set) {
        for (const simpleDom of dom.set) {
          const isSub = simpleSubset(simpleSub, simpleDom, options);
          sawNonNull = sawNonNull || isSub !== null;
          if (isSub) {
            continue OUTER;
          }
        }
        if (sawNonNull) {
          return false;
        }
      }
      return true;
    };
    var minimumVersionWithPreRelease = [new Comparator(">=0.0.0-0")];
    var minimumVersion = [new Comparator(">=0.0.0")];
    var simpleSubset = (sub, dom, options) => {
      if (sub === dom) {
        return true;
      }
      if (sub.length === 1 && sub[0].semver === ANY2) {
        if (dom.length === 1 && dom[0].semver === ANY2) {
          return true;
        } else if (options.includePrerelease) {
          sub = minimumVersionWithPreRelease;
        } else {
          sub = minimumVersion;
        }
      }
      if (dom.length === 1 && dom[0].semver === ANY2) {
        if (options.includePrerelease) {
          return true;
        } else {
          dom = minimumVersion;
        }
      }
      const eqSet = /* @__PURE__ */ new Set();
      let gt2, lt;
      for (const c of sub) {
        if (c.operator === ">" || c.operator === ">=") {
          gt2 = higherGT(gt2, c, options);
        } else if (c.operator === "<" || c.operator === "<=") {
          lt = lowerLT(lt, c, options);
        } else {
          eqSet.add(c.semver);
        }
      }
      if (eqSet.size > 1) {
        return null;
      }
      let gtltComp;
      if (gt2 && lt) {
        gtltComp = compare(gt2.semver, lt.semver, options);
        if (gtltComp > 0) {
          return null;
        } else if (gtltComp === 0 && (gt2.operator !== ">=" || lt.operator !== "<=")) {
          return null;
        }
      }
      for (const eq of eqSet) {
        if (gt2 && !satisfies2(eq, String(gt2), options)) {
          return null;
        }
        if (lt && !satisfies2(eq, String(lt), options)) {
          return null;
        }
        for (const c of dom) {
          if (!satisfies2(eq, String(c), options)) {
            return false;
          }
        }
        return true;
      }
      let higher, lower;
      let hasDomLT, hasDomGT;
      let needDomLTPre = lt && !options.includePrerelease && lt.semver.prerelease.length ? lt.semver : false;
      let needDomGTPre = gt2 && !options.includePrerelease && gt2.semver.prerelease.length ? gt2.semver : false;
      if (needDomLTPre && needDomLTPre.prerelease.length === 1 && lt.operator === "<" && needDomLTPre.prerelease[0] === 0) {
        needDomLTPre = false;
      }
      for (const c of dom) {
        hasDomGT = hasDomGT || c.operator === ">" || c.operator === ">=";
        hasDomLT = hasDomLT || c.operator === "<" || c.operator === "<=";
        if (gt2) {
          if (needDomGTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomGTPre.major && c.semver.minor === needDomGTPre.minor && c.semver.patch === needDomGTPre.patch) {
              needDomGTPre = false;
            }
          }
          if (c.operator === ">" || c.operator === ">=") {
            higher = higherGT(gt2, c, options);
            if (higher === c && higher !== gt2) {
              return false;
            }
          } else if (gt2.operator === ">=" && !c.test(gt2.semver)) {
            return false;
          }
        }
        if (lt) {
          if (needDomLTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomLTPre.major && c.semver.minor === needDomLTPre.minor && c.semver.patch === needDomLTPre.patch) {
              needDomLTPre = false;
            }
          }
          if (c.operator === "<" || c.operator === "<=") {
            lower = lowerLT(lt, c, options);
            if (lower === c && lower !== lt) {
              return false;
            }
          } else if (lt.operator === "<=" && !c.test(lt.semver)) {
            return false;
          }
        }
        if (!c.operator && (lt || gt2) && gtltComp !== 0) {
          return false;
        }
      }
      if (gt2 && hasDomLT && !lt && gtltComp !== 0) {
        return false;
      }
      if (lt && hasDomGT && !gt2 && gtltComp !== 0) {
        return false;
      }
      if (needDomGTPre || needDomLTPre) {
        return false;
      }
      return true;
    };
    var higherGT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp > 0 ? a : comp < 0 ? b : b.operator === ">" && a.operator === ">=" ? b : a;
    };
    var lowerLT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp < 0 ? a : comp > 0 ? b : b.operator === "<" && a.operator === "<=" ? b : a;
    };
    module2.exports = subset;
  }
});

// node_modules/semver/index.js
var require_semver2 = __commonJS({
  "node_modules/semver/index.js"(exports2, module2) {
    "use strict";
    var internalRe = require_re();
    var constants4 = require_constants();
    var SemVer = require_semver();
    var identifiers = require_identifiers();
    var parse = require_parse();
    var valid2 = require_valid();
    var clean2 = require_clean();
    var inc = require_inc();
    var diff = require_diff();
    var major = require_major();
    var minor = require_minor();
    var patch = require_patch();
    var prerelease = require_prerelease();
    var compare = require_compare();
    var rcompare = require_rcompare();
    var compareLoose = require_compare_loose();
    var compareBuild = require_compare_build();
    var sort = require_sort();
    var rsort = require_rsort();
    var gt2 = require_gt();
    var lt = require_lt();
    var eq = require_eq();
    var neq = require_neq();
    var gte = require_gte();
    var lte = require_lte();
    var cmp = require_cmp();
    var coerce = require_coerce();
    var truncate2 = require_truncate();
    var Comparator = require_comparator();
    var Range2 = require_range();
    var satisfies2 = require_satisfies();
    var toComparators = require_to_comparators();
    var maxSatisfying = require_max_satisfying();
    var minSatisfying = require_min_satisfying();
    var minVersion = require_min_version();
    var validRange = require_valid2();
    var outside = require_outside();
    var gtr = require_gtr();
    var ltr = require_ltr();
    var intersects = require_intersects();
    var simplifyRange = require_simplify();
    var subset = require_subset();
    module2.exports = {
      parse,
      valid: valid2,
      clean: clean2,
      inc,
      diff,
      major,
      minor,
      patch,
      prerelease,
      compare,
      rcompare,
      compareLoose,
      compareBuild,
      sort,
      rsort,
      gt: gt2,
      lt,
      eq,
      neq,
      gte,
      lte,
      cmp,
      coerce,
      truncate: truncate2,
      Comparator,
      Range: Range2,
      satisfies: satisfies2,
      toComparators,
      maxSatisfying,
      minSatisfying,
      minVersion,
      validRange,
      outside,
      gtr,
      ltr,
      intersects,
      simplifyRange,
      subset,
      SemVer,
      re: internalRe.re,
      src: internalRe.src,
      tokens: internalRe.t,
      SEMVER_SPEC_VERSION: constants4.SEMVER_SPEC_VERSION,
      RELEASE_TYPES: constants4.RELEASE_TYPES,
      compareIdentifiers: identifiers.compareIdentifiers,
      rcompareIdentifiers: identifiers.rcompareIdentifiers
    };
  }
});

// node_modules/@actions/tool-cache/lib/tool-cache.js
function findAllVersions(toolName, arch2) {
  const versions2 = [];
  arch2 = arch2 || os4.arch();
  const toolPath = path3.join(_getCacheDirectory(), toolName);
  if (fs3.existsSync(toolPath)) {
    const children = fs3.readdirSync(toolPath);
    for (const child of children) {
      if (isExplicitVersion(child)) {
        const fullPath = path3.join(toolPath, child, arch2 || "");
        if (fs3.existsSync(fullPath) && fs3.existsSync(`${fullPath}.complete`)) {
          versions2.push(child);
        }
      }
    }
  }
  return versions2;
}
function isExplicitVersion(versionSpec) {
  const c = semver.clean(versionSpec) || "";
  core.debug(`isExplicit: ${c}`);
  const valid2 = semver.valid(c) != null;
  core.debug(`explicit? ${valid2}`);
  return valid2;
}
function _getCacheDirectory() {
  const cacheDirectory = process.env["RUNNER_TOOL_CACHE"] || "";
  (0, import_assert.ok)(cacheDirectory, "Expected RUNNER_TOOL_CACHE to be defined");
  return cacheDirectory;
}
var core, fs3, os4, path3, semver, import_assert, IS_WINDOWS, IS_MAC;
var init_tool_cache = __esm({
  "node_modules/@actions/tool-cache/lib/tool-cache.js"() {
    core = __toESM(require_core());
    fs3 = __toESM(require("fs"));
    os4 = __toESM(require("os"));
    path3 = __toESM(require("path"));
    semver = __toESM(require_semver2());
    import_assert = require("assert");
    IS_WINDOWS = process.platform === "win32";
    IS_MAC = process.platform === "darwin";
  }
});

// src/cache/cache.ts
function ourCache(root, platform) {
  return { root, tool: `kubectl-${platform.os}`, platform };
}
function ourCaches(root, platform, host) {
  return unique([root, fallbackCacheDir(host) ?? root]).map((each) => ourCache(each, platform));
}
function cachePath({ root, tool }) {
  return (0, import_node_path17.join)(root, tool);
}
function entryPath(cache, release, sha256) {
  const { platform } = cache;
  const version2 = formatVersion(release).slice(1);
  const folder = sha256 ? `${platform.arch}-${sha256.slice(0, 16)}` : platform.arch;
  return (0, import_node_path17.join)(cachePath(cache), version2, folder, executableName("kubectl", platform));
}
function listEntries(cache) {
  const saved = process.env.RUNNER_TOOL_CACHE;
  process.env.RUNNER_TOOL_CACHE = cache.root;
  const versions2 = bestEffort(() => findAllVersions(cache.tool, cache.platform.arch)) ?? [];
  if (saved === void 0) delete process.env.RUNNER_TOOL_CACHE;
  else process.env.RUNNER_TOOL_CACHE = saved;
  const inOurCache = cache.tool !== "kubectl";
  const entry = (version2, sha256) => {
    const release = parseRelease(version2);
    if (!release) return [];
    const path4 = entryPath(cache, release, sha256);
    return isFile(path4) ? [{ release, path: path4, source: "tool-cache", inOurCache }] : [];
  };
  const furtherBuild = new RegExp(`^${cache.platform.arch}-([0-9a-f]+)\\.complete$`);
  const furtherBuilds = (version2) => namesIn((0, import_node_path17.join)(cachePath(cache), version2)).flatMap((name) => {
    const sha256 = furtherBuild.exec(name)?.[1];
    return sha256 ? entry(version2, sha256) : [];
  });
  return [
    ...versions2.flatMap((version2) => entry(version2)),
    ...namesIn(cachePath(cache)).flatMap(furtherBuilds)
  ];
}
function canStore(cache, release) {
  const folder = (0, import_node_path17.dirname)(entryPath(cache, release));
  try {
    makeDirectory(cachePath(cache));
    for (const directory of [cachePath(cache), (0, import_node_path17.dirname)(folder), folder].filter(statOf)) {
      const trial = tempPath(directory, "trial");
      import_node_fs10.default.writeFileSync(trial, "");
      bestEffort(() => whileHeld(() => import_node_fs10.default.rmSync(trial)));
    }
    return true;
  } catch (error2) {
    return isDiskFull(error2);
  }
}
function storeEntry(cache, release, temp, facts) {
  let path4 = entryPath(cache, release);
  makeDirectory((0, import_node_path17.dirname)(path4));
  const isThere = () => bestEffort(() => hashFile(path4, "sha256")) === facts.sha256;
  if (!whileHeld(() => createUnlessTaken(temp, path4) || isThere())) {
    const theirs = readRecord(path4);
    if (!theirs || matchesRecord(path4, theirs)) path4 = entryPath(cache, release, facts.sha256);
    makeDirectory((0, import_node_path17.dirname)(path4));
    whileHeld(() => isThere() || renameOver(temp, path4, cachePath(cache)));
  }
  bestEffort(() => import_node_fs10.default.chmodSync(path4, 493));
  const record = readRecord(path4);
  const earlier = record?.sha256 === facts.sha256 ? record : facts;
  writeRecord(path4, {
    ...facts,
    verified: facts.verified || earlier.verified,
    signer: facts.signer ?? earlier.signer
  });
  if (!isFile(completeFile(path4))) replaceFile(completeFile(path4), (empty) => import_node_fs10.default.writeFileSync(empty, ""));
  return path4;
}
function createUnlessTaken(temp, path4) {
  try {
    import_node_fs10.default.linkSync(temp, path4);
  } catch {
    if (statOf(path4)) return false;
    import_node_fs10.default.renameSync(temp, path4);
  }
  return true;
}
function hideEntry(binary) {
  bestEffort(() => whileHeld(() => import_node_fs10.default.rmSync(completeFile(binary))));
}
function completeFile(binary) {
  return `${(0, import_node_path17.dirname)(binary)}.complete`;
}
var import_node_fs10, import_node_path17;
var init_cache = __esm({
  "src/cache/cache.ts"() {
    "use strict";
    import_node_fs10 = __toESM(require("node:fs"), 1);
    import_node_path17 = require("node:path");
    init_tool_cache();
    init_collections();
    init_errors();
    init_platform();
    init_version();
    init_cache_dir();
    init_digest();
    init_files();
    init_replace_file();
    init_record();
  }
});

// src/system/terminal-mode.ts
function leaveTerminalModeAlone() {
  if (process.platform === "win32") return;
  process.on("exit", () => {
    for (const fd of [0, 1, 2]) {
      if (!bestEffort(() => (0, import_node_fs11.fstatSync)(fd).isCharacterDevice())) continue;
      (0, import_node_fs11.closeSync)(fd);
      bestEffort(() => (0, import_node_fs11.openSync)("/dev/null", "r+"));
    }
  });
  useDefaultAction("SIGINT");
  useDefaultAction("SIGTERM");
}
function useDefaultAction(signal) {
  bestEffort(() => process.on(signal, () => {
  }).removeAllListeners(signal));
}
var import_node_fs11;
var init_terminal_mode = __esm({
  "src/system/terminal-mode.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    init_errors();
  }
});

// src/system/exit.ts
function runProgram(log2, work, usageExitCode = 1) {
  let state = "working";
  function fail(error2) {
    if (state === "failed") return;
    state = "failed";
    log2.error(problemOf(error2));
    if (hasCode(error2, "refused")) process.exitCode = REFUSED_EXIT_CODE;
    else process.exitCode = hasCode(error2, "usage") ? usageExitCode : 1;
    exitSoon();
  }
  leaveTerminalModeAlone();
  process.removeAllListeners("warning");
  process.on("uncaughtException", fail);
  process.on("beforeExit", () => {
    if (state === "working") fail(new Error("it was waiting for something that can no longer happen"));
  });
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
    fail(
      failure(
        "install",
        `Node ${process.versions.node} is too old: this needs Node ${OLDEST_NODE} or later.`,
        "Put a newer node on PATH. With act, Gitea or Forgejo, use a runner image that has one."
      )
    );
    return;
  }
  work().then(() => {
    if (state === "working") state = "done";
    exitSoon();
  }, fail);
}
function exitSoon() {
  setTimeout(forceExit, LINGER_MS).unref();
}
async function forceExit() {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((done2) => stream.write("", done2))));
  if (process.execve && process.platform !== "win32" && (0, import_node_fs12.existsSync)(SHELL)) {
    const code = Number(process.exitCode ?? 0);
    process.emit("exit", code);
    makeOutputBlocking();
    process.execve(SHELL, [SHELL, "-c", `exit ${code}`], {});
  }
  process.exit();
}
function makeOutputBlocking() {
  for (const stream of [process.stdout, process.stderr]) stream._handle?.setBlocking?.(true);
}
function onProcessEnd(cleanUp) {
  const listen = (method) => {
    process.setMaxListeners(0)[method]("exit", cleanUp);
    for (const signal of ENDING_SIGNALS) process[method](signal, onSignal);
  };
  const onSignal = (signal) => {
    cleanUp();
    listen("off");
    process.kill(process.pid, signal);
  };
  listen("on");
  return () => listen("off");
}
var import_node_fs12, OLDEST_NODE, LINGER_MS, REFUSED_EXIT_CODE, SHELL, ENDING_SIGNALS;
var init_exit = __esm({
  "src/system/exit.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    init_errors();
    init_terminal_mode();
    OLDEST_NODE = 20;
    LINGER_MS = 100;
    REFUSED_EXIT_CODE = 2;
    SHELL = "/bin/sh";
    ENDING_SIGNALS = /* @__PURE__ */ new Set(["SIGINT", "SIGTERM", "SIGHUP"]);
  }
});

// src/system/run.ts
async function run(program, args, env, timeoutMs, { attended, showsStderr } = {}) {
  const hasOwnGroup = !WINDOWS2 && !attended;
  const { spawn, spawnSync } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
  const start = WINDOWS2 ? await windowsSpawn() : spawn;
  const output = { stdout: [], stderr: [] };
  let child;
  let timer;
  const kill = () => void bestEffort(() => {
    if (hasOwnGroup) return process.kill(-Number(child?.pid), "SIGKILL");
    if (!WINDOWS2) return child?.kill("SIGTERM");
    spawnSync(system32("taskkill.exe"), ["/pid", String(child?.pid), "/t", "/f"], {
      stdio: "ignore",
      timeout: TASKKILL_MS,
      windowsHide: true
    });
    return child?.kill();
  });
  const stopWatching = onProcessEnd(kill);
  const failed2 = await new Promise((resolve7, reject) => {
    const stop = (how) => {
      child?.stdout?.pause();
      child?.stderr?.pause();
      kill();
      resolve7({ how });
    };
    child = start(program, args, {
      env,
      stdio: [attended?.stdin ? "inherit" : "ignore", "pipe", attended || showsStderr ? "inherit" : "pipe"],
      detached: hasOwnGroup,
      windowsHide: !attended
    });
    if (!attended) timer = setTimeout(stop, timeoutMs, "timed-out");
    for (const name of ["stdout", "stderr"]) {
      let size = 0;
      child[name]?.on("data", (chunk) => {
        size += chunk.length;
        if (size > LIMITS.textBytes) stop("too-much-output");
        else output[name].push(chunk);
      });
    }
    child.on("error", reject).on("exit", (code, signal) => {
      const ending = signal ? { how: "killed", signal } : code ? { how: "exited", code } : void 0;
      setTimeout(resolve7, DRAIN_MS, ending).unref();
      child?.on("close", () => resolve7(ending));
    });
  }).catch((error2) => ({ how: "not-started", errorCode: codeOf(error2) }));
  clearTimeout(timer);
  stopWatching();
  child?.stdout?.destroy();
  child?.stderr?.destroy();
  const text = (chunks) => decodeText(Buffer.concat(chunks));
  return { stdout: text(output.stdout), stderr: text(output.stderr), failed: failed2 };
}
async function windowsSpawn() {
  if (!(0, import_node_path18.isAbsolute)(process.env.ComSpec ?? "")) process.env.ComSpec = system32("cmd.exe");
  return (await Promise.resolve().then(() => __toESM(require("./vendor/cross-spawn.js"), 1))).default.spawn;
}
function system32(program) {
  return (0, import_node_path18.join)(process.env.SystemRoot || "C:\\Windows", "System32", program);
}
var import_node_path18, WINDOWS2, DRAIN_MS, TASKKILL_MS;
var init_run = __esm({
  "src/system/run.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_errors();
    init_limits();
    init_exit();
    init_files();
    WINDOWS2 = process.platform === "win32";
    DRAIN_MS = 500;
    TASKKILL_MS = 1e4;
  }
});

// src/cache/identify.ts
function bareEnv({ env: { PATH, SystemRoot }, os: os5 }) {
  const KUBECONFIG = os5 === "windows" ? "NUL" : "/dev/null";
  return { ...PATH && { PATH }, ...SystemRoot && { SystemRoot }, KUBECONFIG, KUBERC: "off" };
}
function releaseIn(stdout) {
  const client = parseJsonObject(stdout)?.clientVersion;
  const gitVersion = isFields(client) ? String(client.gitVersion) : "";
  return gitVersion.includes("dispatcher") ? void 0 : releaseOfBuild(gitVersion);
}
async function identifyFound(path4, host) {
  const { stdout, failed: failed2 } = await run(path4, ARGS, bareEnv(host), FOUND_MS);
  return failed2 ? void 0 : releaseIn(stdout);
}
async function identifyDownloaded(path4, host) {
  const { getExecOutput } = await Promise.resolve().then(() => __toESM(require("./vendor/actions-exec.js"), 1));
  const options = { silent: true, ignoreReturnCode: true, env: bareEnv(host), cwd: (0, import_node_path19.dirname)(path4) };
  const asked = getExecOutput(`"${path4.replaceAll('"', '\\"')}"`, ARGS, options).then(
    ({ stdout, exitCode }) => exitCode === 0 && releaseIn(stdout) || `It does not start as a kubectl (exit code ${exitCode}).`,
    (error2) => `It does not start (${codeOf(error2) || /\bE[A-Z]{4,}\b/.exec(messageOf(error2))?.[0] || "no program"}).`
  );
  const late = new Promise(
    (resolve7) => setTimeout(resolve7, DOWNLOADED_MS, `It does not answer in ${seconds(DOWNLOADED_MS)}.`).unref()
  );
  return Promise.race([asked, late]);
}
async function isKubectlItself(path4) {
  if (!/^kubectl/i.test((0, import_node_path19.basename)((0, import_node_fs13.realpathSync)(path4)))) return false;
  let seam = Buffer.alloc(0);
  for (const chunk of chunksOf(path4)) {
    if (chunk.includes(FINGERPRINT)) return true;
    if (Buffer.concat([seam, chunk.subarray(0, FINGERPRINT.length)]).includes(FINGERPRINT)) return true;
    seam = Buffer.from(chunk.subarray(-FINGERPRINT.length));
    await new Promise(setImmediate);
  }
  return false;
}
var import_node_fs13, import_node_path19, ARGS, FOUND_MS, DOWNLOADED_MS, FINGERPRINT;
var init_identify = __esm({
  "src/cache/identify.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path19 = require("node:path");
    init_collections();
    init_errors();
    init_version();
    init_files();
    init_run();
    init_text();
    ARGS = ["version", "--client", "-o", "json"];
    FOUND_MS = 5e3;
    DOWNLOADED_MS = 6e4;
    FINGERPRINT = Buffer.from("pkg/cmd/portforward");
  }
});

// src/net/deadline.ts
function deadlineIn(ms, { within, statedMs = ms } = {}) {
  const controller = new AbortController();
  (0, import_node_events.setMaxListeners)(0, controller.signal);
  const end = Date.now() + ms;
  const abort = (reason) => {
    clearTimeout(timer);
    stopFollowing?.();
    controller.abort(reason);
  };
  const expire = () => abort(new NetError("timeout", `The request timed out, with no complete answer in ${seconds(statedMs)}.`));
  const timer = setTimeout(expire, Math.max(ms, 0)).unref();
  const stopFollowing = within && onExpiry(within, abort);
  return {
    signal: controller.signal,
    remainingMs: () => controller.signal.aborted ? 0 : Math.min(end - Date.now(), within?.remainingMs() ?? ms),
    cancel: (reason) => reason ? abort(reason) : expire()
  };
}
function onExpiry({ signal }, react) {
  const listener = () => react(signal.reason);
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener("abort", listener, { once: true });
  return () => signal.removeEventListener("abort", listener);
}
var import_node_events;
var init_deadline = __esm({
  "src/net/deadline.ts"() {
    "use strict";
    import_node_events = require("node:events");
    init_text();
    init_error();
  }
});

// src/net/body.ts
function consume(body, deadline, take) {
  return new Promise((resolve7, reject) => {
    const settle = (error2) => {
      clearTimeout(stall);
      stopWatching();
      body.off("data", onData);
      if (error2) reject(error2);
      else resolve7();
      if (!body.complete) body.destroy();
    };
    const onData = (chunk) => {
      stall.refresh();
      try {
        if (take(chunk)) settle();
      } catch (error2) {
        settle(error2);
      }
    };
    const stall = setTimeout(
      () => settle(new NetError("reset", `The reply stalled for ${seconds(STALL_MS)}.`)),
      STALL_MS
    );
    const stopWatching = onExpiry(deadline, settle);
    (0, import_node_stream.finished)(body, (error2) => settle(error2 && (deadline.signal.reason ?? toNetError(error2))));
    body.on("data", onData);
  });
}
function lengthOf(body) {
  const length = body.headers["content-length"];
  return length === void 0 ? void 0 : Number(length);
}
function tooLarge(limit) {
  return new NetError("too-large", `The reply is ${overLimit(limit)}.`);
}
async function readBody(body, deadline, limit) {
  if ((lengthOf(body) ?? 0) > limit) {
    body.destroy();
    throw tooLarge(limit);
  }
  const chunks = [];
  let size = 0;
  await consume(body, deadline, (chunk) => {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
    return false;
  });
  return Buffer.concat(chunks);
}
async function readStart(body, deadline) {
  let start = Buffer.alloc(0);
  await consume(body, deadline, (chunk) => {
    start = Buffer.concat([start, chunk]);
    return start.length >= 16;
  });
  return start;
}
async function streamBody(body, deadline, take) {
  const { socket } = body;
  const freeParsed = (chunk) => void (body.complete || free(chunk));
  socket?.on("data", freeParsed);
  try {
    await consume(body, deadline, (chunk) => {
      const done2 = take(chunk);
      free(chunk);
      return done2;
    });
  } finally {
    socket?.off("data", freeParsed);
  }
}
function free({ buffer, length }) {
  if (length === buffer.byteLength) buffer.transfer?.(0);
}
var import_node_stream, STALL_MS;
var init_body = __esm({
  "src/net/body.ts"() {
    "use strict";
    import_node_stream = require("node:stream");
    init_limits();
    init_text();
    init_deadline();
    init_error();
    STALL_MS = 15e3;
  }
});

// src/net/agent.ts
function closingIdle(agent, idleMs) {
  const timers = /* @__PURE__ */ new WeakMap();
  return agent.on("free", (socket) => {
    const isIdle = () => Object.values(agent.freeSockets).flat().includes(socket);
    clearTimeout(timers.get(socket));
    timers.set(socket, setTimeout(() => isIdle() && socket.destroy(), idleMs).unref());
  });
}
async function createAgent(target, proxy, { tls: tls2, idleMs = 0 }) {
  const secure = target.protocol === "https:";
  if (!proxy) {
    return closingIdle(new (secure ? import_node_https.default : import_node_http.default).Agent({ ...tls2, keepAlive: idleMs > 0, lookup }), idleMs);
  }
  if (proxy.url.protocol.startsWith("socks")) {
    const { SocksProxyAgent } = await Promise.resolve().then(() => __toESM(require("./vendor/socks-proxy-agent.js"), 1));
    const agent = new SocksProxyAgent(proxy.url.href.replace(/^socks5:/, "socks5h:"), {
      socketOptions: { lookup }
    });
    agent.proxy.host = agent.proxy.host?.replace(/^\[|\]$/g, "");
    return agent;
  }
  const options = { ...proxy.tls, lookup };
  return secure ? new (await Promise.resolve().then(() => __toESM(require("./vendor/https-proxy-agent.js"), 1))).HttpsProxyAgent(proxy.url, options) : new (await Promise.resolve().then(() => __toESM(require("./vendor/http-proxy-agent.js"), 1))).HttpProxyAgent(proxy.url, options);
}
var import_node_dns, import_node_http, import_node_https, LONGEST_IDLE_MS, THREADS, lookup;
var init_agent = __esm({
  "src/net/agent.ts"() {
    "use strict";
    import_node_dns = require("node:dns");
    import_node_http = __toESM(require("node:http"), 1);
    import_node_https = __toESM(require("node:https"), 1);
    LONGEST_IDLE_MS = 1500;
    THREADS = 72;
    lookup = (name, options, callback) => {
      const ours = process.env.UV_THREADPOOL_SIZE === void 0;
      if (ours) process.env.UV_THREADPOOL_SIZE = String(THREADS);
      (0, import_node_dns.lookup)(name, options, callback);
      if (ours) delete process.env.UV_THREADPOOL_SIZE;
    };
  }
});

// src/net/transport.ts
function sendRequest(url, options, answerBy, connectMs) {
  return new Promise((resolve7, reject) => {
    function startRequest(_, onReply) {
      const request = (url.protocol === "https:" ? import_node_https2.default : import_node_http2.default).request(options, onReply);
      if (connectMs && !answerBy.signal.aborted) limitConnecting(request, connectMs, answerBy, reject);
      return request.on("upgrade", (body, socket) => {
        socket.destroy();
        onReply(body);
      });
    }
    transport.requestRaw({ options, parsedUrl: url, httpModule: { request: startRequest } }, null).then(({ message }) => answerBy.signal.aborted ? message.destroy() : resolve7(message), reject).finally(onExpiry(answerBy, reject));
  });
}
function limitConnecting(request, connectMs, answerBy, fail) {
  const limitMs = Math.min(connectMs, Math.ceil(answerBy.remainingMs() / 100) * 100);
  const timer = setTimeout(giveUp, connectMs).unref();
  const stopWatching = onExpiry(answerBy, giveUp);
  function giveUp() {
    fail(
      new NetError("connect-timeout", `The request timed out, with no connection in ${seconds(limitMs)}.`)
    );
    request.destroy();
  }
  request.once("finish", () => {
    clearTimeout(timer);
    stopWatching();
  });
}
var import_node_http2, import_node_https2, LONGEST_TIMER_MS, transport;
var init_transport = __esm({
  "src/net/transport.ts"() {
    "use strict";
    import_node_http2 = __toESM(require("node:http"), 1);
    import_node_https2 = __toESM(require("node:https"), 1);
    init_lib();
    init_text();
    init_deadline();
    init_error();
    LONGEST_TIMER_MS = 2 ** 31 - 1;
    transport = new HttpClient(void 0, [], { socketTimeout: LONGEST_TIMER_MS });
  }
});

// src/net/client.ts
function credentialsFor({ origin }, authorization) {
  return authorization ? { origin, headers: { authorization } } : void 0;
}
function cacheHeaders(fresh) {
  return fresh ? { "cache-control": "no-cache" } : {};
}
function createClient(route, host, log2) {
  const agents = /* @__PURE__ */ new Map();
  let trust = route.trust ?? {};
  const tlsTo = (peer, identity) => peer.protocol === "https:" ? tlsOptions(hostOf(peer), trust, identity) : void 0;
  function agentFor(url, proxy, identity) {
    return memo(
      agents,
      `${url.origin} ${identity?.cert}`,
      () => createAgent(url, proxy && { url: proxy, tls: tlsTo(proxy, identity) }, {
        tls: tlsTo(url, identity),
        idleMs: route.idleMs
      })
    );
  }
  async function exchange(url, request) {
    const { deadline, answerMs = route.answerMs, method = "GET" } = request;
    const credentials = request.credentials?.origin === url.origin ? request.credentials : void 0;
    const secure = url.protocol === "https:";
    const proxy = route.proxy ?? proxyFromEnv(url, host.env);
    if (proxy) authorizationOfUrl(proxy, log2);
    const isAnonymous = !credentials?.identity && !credentials?.headers.authorization;
    const description = `${method} ${displayUrl(url)}${proxy ? ` through ${displayUrl(proxy)}` : ""}${isAnonymous ? " (anonymous)" : ""}`;
    log2.debug(description);
    const agent = await agentFor(url, proxy, credentials?.identity);
    const options = {
      // Pass TLS options with the request only when there is a proxy. A direct agent has them already, and Node
      // would not reuse the connection of a request that has its own checkServerIdentity.
      ...proxy && tlsTo(url, credentials?.identity),
      method,
      agent,
      host: hostOf(url),
      port: portOf(url),
      path: url.pathname + url.search,
      headers: {
        host: url.host,
        "user-agent": "setup-kubectl-skew",
        ...request.headers,
        ...credentials?.headers
      },
      signal: deadline.signal,
      maxHeaderSize: LIMITS.textBytes
    };
    const answerBy = answerMs ? deadlineIn(answerMs, { within: deadline }) : deadline;
    const body = await sendRequest(url, options, answerBy, route.connectMs).catch((cause) => {
      const error2 = proxy ? viaProxy(cause, proxy) : toNetError(cause);
      log2.debug(because(description, error2.message));
      throw error2;
    });
    log2.debug(`${description}: ${statusLine(body)}`);
    body.on("error", () => {
    });
    if (proxy && (body.statusCode === 407 || secure && !body.socket.encrypted)) {
      body.destroy();
      const { statusCode = 0 } = body;
      if (statusCode >= 500) throw notReached(proxy, statusLine(body));
      throw new NetError("proxy", `The proxy ${displayUrl(proxy)} answered ${statusLine(body)}.`, statusCode);
    }
    return body;
  }
  async function exchangeWithRoots(url, request) {
    const tried = trust;
    try {
      return await exchange(url, request);
    } catch (error2) {
      if (tried.ca !== void 0 || toNetError(error2).kind !== "untrusted") throw error2;
      if (trust === tried) trust = { ...trust, ca: systemRoots(host) };
      agents.clear();
      return exchange(url, request);
    }
  }
  async function send(request) {
    const sentAt = performance.now();
    let { url } = request;
    try {
      for (let hops = 0; ; hops++) {
        const body = await exchangeWithRoots(url, request);
        const { statusCode = 0, headers } = body;
        if (statusCode >= 200 && statusCode < 300) return { url, body, sentAt };
        discard(body);
        if (request.noRedirects || !REDIRECTS.includes(statusCode) || !headers.location) {
          throw new NetError("status", `The server answered ${statusLine(body)}.`, statusCode, headers);
        }
        url = redirectTarget(url, headers.location, hops);
      }
    } catch (error2) {
      throw Object.assign(toNetError(error2), {
        redirected: url !== request.url,
        elsewhere: url.origin !== request.url.origin
      });
    }
  }
  return { send };
}
function discard(body) {
  if (body.complete || Number(body.headers["content-length"]) <= SHORT_BODY_BYTES) body.resume();
  else body.destroy();
}
function statusLine({ statusCode = 0 }) {
  return `${statusCode} ${import_node_http3.default.STATUS_CODES[statusCode] ?? ""}`.trim();
}
function redirectTarget(from, location, hops) {
  const to = parseUrl(location, from);
  if (hops >= LIMITS.redirects) {
    throw new NetError("redirect", `The server passed the limit of ${LIMITS.redirects} redirects.`);
  }
  if (!to || !/^https?:$/.test(to.protocol)) {
    throw new NetError("redirect", "The server redirects to something that is not an http(s) URL.");
  }
  if (from.protocol === "https:" && to.protocol === "http:") {
    throw new NetError(
      "redirect",
      `The server redirects from https to plain http (${to.host}), which is never followed.`
    );
  }
  return to;
}
function notReached(proxy, answer) {
  return new NetError(
    "behind-proxy",
    `The server cannot be reached through the proxy ${displayUrl(proxy)}, which answered ${answer}.`
  );
}
function viaProxy(error2, proxy) {
  const socksAnswer = /rejected connection - (\w*(?:Refused|Unreachable|Expired|Failure))/.exec(
    messageOf(error2)
  )?.[1];
  if (socksAnswer) return notReached(proxy, socksAnswer);
  const { kind, message } = toNetError(error2);
  return ["name-not-found", "dns-failed", "refused", "other"].includes(kind) ? new NetError("proxy", because(`The proxy ${displayUrl(proxy)} cannot be reached`, message)) : new NetError(kind, `${message.replace(/\.$/, "")}, at or behind the proxy ${displayUrl(proxy)}.`);
}
var import_node_http3, REDIRECTS, SHORT_BODY_BYTES;
var init_client = __esm({
  "src/net/client.ts"() {
    "use strict";
    import_node_http3 = __toESM(require("node:http"), 1);
    init_collections();
    init_errors();
    init_limits();
    init_text();
    init_agent();
    init_deadline();
    init_error();
    init_proxy_rules();
    init_tls();
    init_transport();
    init_url();
    REDIRECTS = [301, 302, 303, 307, 308];
    SHORT_BODY_BYTES = 64 * 1024;
  }
});

// src/net/retry.ts
async function retrying(policy, deadline, attempt) {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt();
    } catch (error2) {
      const wait = error2 instanceof NetError ? policy(error2, failures) : void 0;
      if (wait === void 0 || wait >= deadline.remainingMs()) throw error2;
      await new Promise((resolve7) => setTimeout(resolve7, wait));
    }
  }
}
function isBusy({ kind, status }) {
  return kind === "status" && (status === 429 || status >= 500);
}
function retryAfterMs({ headers }) {
  const value = headers["retry-after"] ?? "";
  const date = value.endsWith("GMT") ? Date.parse(value) : Number.NaN;
  const ms = /^\d+$/.test(value) ? Number(value) * 1e3 : date - Date.now();
  return Number.isNaN(ms) ? void 0 : Math.max(ms, 0);
}
var init_retry = __esm({
  "src/net/retry.ts"() {
    "use strict";
    init_error();
  }
});

// src/mirror/backoff.ts
function isTemporary(error2) {
  return ["reset", "dns-failed", "behind-proxy"].includes(error2.kind) || isBusy(error2) || error2.status === 408;
}
var RETRIES, FIRST_WAIT_MS, withBackoff;
var init_backoff = __esm({
  "src/mirror/backoff.ts"() {
    "use strict";
    init_retry();
    RETRIES = 4;
    FIRST_WAIT_MS = 200;
    withBackoff = (error2, failures) => {
      if (!isTemporary(error2) || failures > RETRIES) return void 0;
      const backoff = FIRST_WAIT_MS * 2 ** (failures - 1) * (0.5 + Math.random() / 2);
      return Math.max(backoff, retryAfterMs(error2) ?? 0);
    };
  }
});

// src/mirror/download-file.ts
async function downloadFile(send, file, overall) {
  const reply = await retrying(withBackoff, overall, () => send(overall, {})).catch(ifMissing);
  if (!reply) return false;
  const { body: first, sentAt } = reply;
  const deadline = deadlineIn(overall.remainingMs() + 1e3, { within: overall });
  const size = lengthOf(first) ?? Number.POSITIVE_INFINITY;
  const main = { next: 0, end: size };
  let others;
  async function openRange({ next, end }) {
    const { body } = await send(deadline, { range: `bytes=${next}-${end < size ? end - 1 : ""}` });
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(body.headers["content-range"] ?? "") ?? [];
    const sameFile = total === "*" || !Number.isFinite(size) || Number(total) === size;
    if (body.statusCode === 206 && Number(from) === next && sameFile) return body;
    body.destroy();
  }
  async function resume(part) {
    const range = await openRange(part).catch(
      (error2) => hasStatus(error2, 416) ? void 0 : Promise.reject(error2)
    );
    return range ? writePart(range, part.next, part) : writePart((await send(deadline, {})).body, 0, part);
  }
  async function writePart(body, position2, part) {
    await streamBody(body, deadline, (chunk) => {
      const piece = chunk.subarray(Math.max(part.next - position2, 0), part.end - position2);
      file.write(piece, part.next);
      part.next += piece.length;
      position2 += chunk.length;
      return part.next >= part.end;
    });
    if (Number.isFinite(part.end) && part.next < part.end) {
      throw new NetError("reset", "The reply ended early.");
    }
  }
  function fill(part, opened) {
    return retrying(withBackoff, deadline, async function attempt() {
      const [start, body] = [part.next, opened];
      opened = void 0;
      if (start >= part.end) return;
      await (body ? writePart(body, start, part) : resume(part)).catch((error2) => {
        const cut = error2 instanceof NetError && error2.kind === "reset";
        return cut && part.next - start >= REAL_PROGRESS ? attempt() : Promise.reject(error2);
      });
    });
  }
  async function addConnections() {
    const step = Math.ceil((size - main.next) / CONNECTIONS);
    const split = main.next + step;
    const parts = Array.from({ length: CONNECTIONS - 1 }, (_, index) => ({
      next: split + index * step,
      end: Math.min(split + (index + 1) * step, size)
    }));
    const bodies = await Promise.all(parts.map((part) => openRange(part).catch(() => void 0)));
    if (bodies.includes(void 0) || main.next >= split) {
      for (const body of bodies) body?.destroy();
      return;
    }
    main.end = split;
    others = Promise.all(parts.map((part, index) => fill(part, bodies[index])));
    others.catch(deadline.cancel);
  }
  const offersRanges = first.headers["accept-ranges"] === "bytes" && Number.isFinite(size);
  const paceCheck = setTimeout(() => {
    const wholeFileMs = (performance.now() - sentAt) * size / main.next;
    if (offersRanges && wholeFileMs > SLOW.wholeFileMs) void addConnections();
  }, SLOW.measuredAfterMs);
  try {
    if (Number.isFinite(size)) file.expect(size);
    await fill(main, first);
    await others;
    return true;
  } finally {
    clearTimeout(paceCheck);
    deadline.cancel();
    first.destroy();
  }
}
var CONNECTIONS, SLOW, REAL_PROGRESS;
var init_download_file = __esm({
  "src/mirror/download-file.ts"() {
    "use strict";
    init_body();
    init_deadline();
    init_error();
    init_retry();
    init_backoff();
    CONNECTIONS = 4;
    SLOW = { measuredAfterMs: 50, wholeFileMs: 500 };
    REAL_PROGRESS = 64 * 1024;
  }
});

// src/mirror/explain-failure.ts
function loginRemedy(authorization, isFirst) {
  if (authorization?.startsWith("Bearer ")) {
    return 'We sent {mirror-token} as a Bearer token: check that it is current and may read there. If the mirror wants Basic authentication, as Nexus and many registries do, set {mirror-token} to "Basic " and the base64 of user:password.';
  }
  if (authorization)
    return "Check that the login, from {mirror-token} or the URL, is current and may read there.";
  return isFirst ? 'Set {mirror-token} to a token that may read there, or to "Basic " and the base64 of user:password.' : "Put user:password@ into this mirror's URL, as {mirror-token} goes only to the first mirror.";
}
function mirrorFailure(task, overall, ifRefused) {
  return (error2) => {
    if (!(error2 instanceof NetError)) throw error2;
    throw failure(
      codeFor(error2),
      because(`Cannot ${task}`, error2.message),
      remedy(error2, overall, ifRefused)
    );
  };
}
function codeFor(error2) {
  if (error2.kind === "connect-timeout") return "mirror-unreachable";
  const isDown = isTemporary(error2) || ["timeout", "refused", "name-not-found"].includes(error2.kind);
  return isDown ? "mirror-down" : "mirror";
}
function remedy(error2, overall, ifRefused) {
  if (error2.kind === "timeout" && overall.signal.aborted) {
    return "Raise {download-timeout}, or set {mirror} to a nearer one.";
  }
  if (isBusy(error2)) {
    const wait = retryAfterMs(error2);
    return `${wait ? `It asks for a wait of ${Math.ceil(wait / 1e3)} s. ` : ""}Try again later, or set {mirror} to another one.`;
  }
  if (error2.kind === "status" && [401, 403].includes(error2.status)) {
    return error2.elsewhere ? "That was after a redirect to another origin, where credentials never follow: set {mirror} to that address." : ifRefused();
  }
  return REMEDIES[error2.kind] ?? "Check {mirror}, and that this machine can reach it (behind a proxy, set HTTPS_PROXY).";
}
var REMEDIES;
var init_explain_failure = __esm({
  "src/mirror/explain-failure.ts"() {
    "use strict";
    init_errors();
    init_error();
    init_retry();
    init_text();
    init_backoff();
    REMEDIES = {
      untrusted: "Add the mirror's CA to the system's roots, or name it in NODE_EXTRA_CA_CERTS or SSL_CERT_FILE.",
      "too-large": "Check that the mirror serves kubectl releases.",
      "wrong-name": "Use one of those names in {mirror}.",
      "wrong-purpose": "Issue the mirror's certificate again for server use.",
      expired: "Renew the mirror's certificate, or correct this machine's clock.",
      "behind-proxy": "Check {mirror}. If the proxy has no route to it, list it in NO_PROXY.",
      proxy: "Check HTTPS_PROXY and its credentials, or list the mirror in NO_PROXY."
    };
  }
});

// src/mirror/release-files.ts
function oneFolder(folder) {
  return { possible: () => [folder], folderWith: async () => folder };
}
function binaryPath(release, platform) {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName("kubectl", platform)}`;
}
function ifForbidden(error2) {
  if (!hasCode(error2, "forbidden")) throw error2;
  return error2;
}
var init_release_files = __esm({
  "src/mirror/release-files.ts"() {
    "use strict";
    init_errors();
    init_platform();
    init_version();
  }
});

// src/mirror/checksum-file.ts
async function readChecksum(files, path4, fresh) {
  let garbled;
  for (const [algorithm, digits2] of [
    ["sha256", 64],
    ["sha512", 128]
  ]) {
    const text = await files.read(`${path4}.${algorithm}`, { fresh }).catch(ifForbidden);
    if (typeof text !== "string") continue;
    const hex = /^\s*(?:SHA[\d-]+ ?\(.*\) ?= |sha\d+:)?([0-9a-f]+)(?:\s|$)/i.exec(text)?.[1];
    if (hex?.length === digits2) return { algorithm, hex: hex.toLowerCase() };
    garbled ??= algorithm;
  }
  if (garbled) {
    throw corrupt(`The .${garbled} file holds no digest. It may be a web page.`);
  }
  throw failure(
    "install",
    `Cannot verify ${files.address(path4)}: there is no .sha256 or .sha512 file beside it that may be read.`,
    "Add one to the mirror, or set {checksum} to the binary's digest."
  );
}
var init_checksum_file = __esm({
  "src/mirror/checksum-file.ts"() {
    "use strict";
    init_errors();
    init_digest();
    init_release_files();
  }
});

// src/mirror/time-limits.ts
function shortDeadline(overall) {
  return deadlineIn(SHORT_WAIT_MS, { within: overall });
}
var IDLE_MS, SHORT_WAIT_MS;
var init_time_limits = __esm({
  "src/mirror/time-limits.ts"() {
    "use strict";
    init_deadline();
    IDLE_MS = 200;
    SHORT_WAIT_MS = 1e4;
  }
});

// src/mirror/latest-release.ts
function latestFromStableFile(read, label) {
  const request = once(async () => {
    const first = read("stable.txt");
    const isSlow = await Promise.race([
      first.then(() => false),
      (0, import_promises.setTimeout)(SECOND_FILE_AFTER_MS, true, { ref: false })
    ]);
    const second = async () => {
      const named2 = await read("stable-1.txt").catch(() => void 0);
      return named2 && !(named2 instanceof Failure) ? named2 : first;
    };
    const named = await (isSlow ? Promise.race([first, second()]) : first);
    if (named instanceof Failure) throw named;
    return named;
  });
  async function giveUp() {
    await (0, import_promises.setTimeout)(SHORT_WAIT_MS, void 0, { ref: false });
    throw failure(
      "mirror",
      `Cannot read stable.txt from ${label}: it timed out, with no answer in ${seconds(SHORT_WAIT_MS)}.`,
      "Check {mirror}, or try again later."
    );
  }
  return (isNeeded) => isNeeded ? request() : Promise.race([request(), giveUp()]);
}
var import_promises, SECOND_FILE_AFTER_MS;
var init_latest_release = __esm({
  "src/mirror/latest-release.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    init_collections();
    init_errors();
    init_text();
    init_time_limits();
    SECOND_FILE_AFTER_MS = 2e3;
  }
});

// src/mirror/proof.ts
function isProgram(start) {
  return PROGRAM.test(start?.toString("hex", 0, 4) ?? "");
}
async function lookFor(path4, folder) {
  if (path4.endsWith(".txt")) {
    const release = parseRelease((await folder.read(path4, { optional: true }))?.trim() ?? "");
    return release && path4 === `stable-${formatMinor(release.minor)}.txt` ? "proof" : "nothing";
  }
  if (await hasChecksum(path4, folder)) return "proof";
  const start = await folder.firstBytes(path4);
  if (isProgram(start)) return "proof";
  return start && looksLikePage(decodeText(start)) ? "page" : "nothing";
}
async function hasChecksum(path4, folder) {
  try {
    await readChecksum(folder, path4, false);
    return true;
  } catch (error2) {
    if (hasCode(error2, "corrupt", "install")) return false;
    throw error2;
  }
}
var PROGRAM;
var init_proof = __esm({
  "src/mirror/proof.ts"() {
    "use strict";
    init_errors();
    init_version();
    init_files();
    init_text();
    init_checksum_file();
    PROGRAM = /^(7f454c46|4d5a|cffaedfe|cefaedfe|cafebabe|2321)/;
  }
});

// src/mirror/sigstore-bundle.ts
function signatureInBundle(bundle) {
  const { messageSignature, verificationMaterial: material } = parseJsonObject(bundle) ?? {};
  const sig = messageSignature?.signature;
  const cert = (material?.certificate ?? material?.x509CertificateChain?.certificates?.[0])?.rawBytes;
  if (typeof sig === "string" && typeof cert === "string") return { sig, cert, bundle };
  if (material?.publicKey)
    return { reason: "Its .sigstore.json was made with a plain key pair, which is not supported." };
  return { reason: "Its .sigstore.json holds no signature with a certificate." };
}
var init_sigstore_bundle = __esm({
  "src/mirror/sigstore-bundle.ts"() {
    "use strict";
    init_collections();
  }
});

// src/mirror/file-mirror.ts
function fileMirror(label, folders, platform, log2) {
  let newest;
  const newestPatches = /* @__PURE__ */ new Map();
  async function folderFor(path4) {
    return await folders.folderWith(path4) ?? folders.possible()[0];
  }
  function newestPatchOf(minor) {
    const name = `stable-${formatMinor(minor)}.txt`;
    return memo(
      newestPatches,
      minor,
      () => folderFor(name).then((files) => readStableFile(files, name, minor)).catch(ifForbidden)
    );
  }
  async function readLatest(name) {
    let firstFailure;
    for (const files of folders.possible()) {
      const named = await readStableFile(files, name).catch(ifForbidden);
      if (!(named instanceof Failure)) return named;
      firstFailure ??= named;
    }
    return firstFailure;
  }
  const latest = latestFromStableFile(readLatest, label);
  async function signature(release) {
    const path4 = binaryPath(release, platform);
    const files = await folderFor(path4);
    const read = (suffix) => files.read(path4 + suffix, { optional: true }).catch(ifForbidden);
    const [sig, cert] = await Promise.all([read(".sig"), read(".cert")]);
    const isBase64 = (text) => /^[A-Za-z0-9+/]{64,}=*$/.test(text.replace(/\s/g, ""));
    const hasBoth = typeof sig === "string" && typeof cert === "string";
    if (hasBoth && isBase64(sig) && (isBase64(cert) || cert.includes("-----BEGIN CERTIFICATE")))
      return { sig, cert };
    const bundle = await read(".sigstore.json");
    if (typeof bundle === "string" && /^\s*\{/.test(bundle)) return signatureInBundle(bundle);
    if (hasBoth) return { reason: `${label} has a page or other text in place of .sig and .cert.` };
    return { reason: `${label} has neither .sig and .cert nor .sigstore.json.` };
  }
  return {
    label,
    signature: (release) => signature(release).catch((error2) => ({
      reason: problemOf(error2).cause,
      isOutage: hasCode(error2, "mirror-down", "mirror-unreachable")
    })),
    async latest(isNeeded) {
      newest = await latest(isNeeded);
      return newest;
    },
    async releases(minor) {
      const named = newest?.minor === minor ? newest : await newestPatchOf(minor);
      if (!(named instanceof Failure)) {
        return Array.from({ length: named.patch + 1 }, (_, back) => ({ minor, patch: named.patch - back }));
      }
      log2.info(`The newest patch of ${formatMinor(minor)} is unknown: ${named.problem.cause}`);
      return [];
    },
    async has(release) {
      const path4 = binaryPath(release, platform);
      return (await folders.folderWith(path4))?.exists(path4) ?? false;
    },
    async fetch(release, file, options) {
      const path4 = binaryPath(release, platform);
      const [likeliest] = folders.possible();
      const download2 = fetchFrom(likeliest, path4, file, options);
      if (await gaveProgram(download2, file)) return true;
      const files = await folderFor(path4);
      if (files === likeliest) return download2;
      file.reset();
      return fetchFrom(files, path4, file, options);
    }
  };
}
async function fetchFrom(files, path4, file, { verify, fresh }) {
  const copied = files.copy(path4, file, fresh);
  const expected = verify ? readChecksum(files, path4, fresh) : void 0;
  expected?.catch(() => {
  });
  if (!await copied) return false;
  if (expected) file.check(await expected);
  return true;
}
async function gaveProgram(download2, file) {
  try {
    if (!await download2) return false;
    const [start] = chunksOf(file.path);
    return isProgram(start);
  } catch (error2) {
    if (hasCode(error2, "forbidden", "corrupt")) return false;
    throw error2;
  }
}
async function readStableFile(files, name, minor) {
  const text = await files.read(name, { optional: minor !== void 0 });
  const release = parseRelease(text?.trim() ?? "");
  if (release && !release.pre && release.minor === (minor ?? release.minor)) return release;
  const of = minor === void 0 ? "" : ` of ${formatMinor(minor)}`;
  const fault = text === void 0 ? "is not there" : `does not name a stable release${of}`;
  return failure(
    "mirror",
    `${files.address(name)} ${fault}.`,
    "Check {mirror}, or set {version} to a minor."
  );
}
var init_file_mirror = __esm({
  "src/mirror/file-mirror.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_version();
    init_files();
    init_checksum_file();
    init_latest_release();
    init_proof();
    init_release_files();
    init_sigstore_bundle();
  }
});

// src/mirror/layout.ts
function eitherLayout(candidates) {
  let layout;
  const searches = /* @__PURE__ */ new Map();
  const oneAtATime2 = limiter(1);
  async function search2(path4) {
    try {
      layout ??= await findLayout(path4, candidates);
      return layout && candidates[layout];
    } catch (error2) {
      if (hasCode(error2, "release-skipped")) layout = "usual";
      throw error2;
    }
  }
  return {
    possible: () => layout ? [candidates[layout]] : [candidates.usual, candidates.flatOnTrial],
    folderWith: (path4) => memo(searches, path4, () => oneAtATime2(() => search2(path4)))
  };
}
async function findLayout(path4, { usual, flatOnTrial }) {
  const inUsual = await lookFor(path4, usual).catch(ifForbidden);
  if (inUsual === "proof") return "usual";
  const inFlat = await lookFor(path4, flatOnTrial).catch((error2) => failedOutside(path4, error2));
  if (inFlat === "proof") return "flat";
  if (inUsual instanceof Failure) throw inUsual;
  if (inUsual === "nothing" && inFlat !== "nothing") throw refusal(flatOnTrial.address(path4), inFlat);
}
function failedOutside(path4, error2) {
  if (!hasCode(error2, "mirror", "mirror-down")) return ifForbidden(error2);
  const { cause, remedy: remedy2 } = error2.problem;
  throw failure(path4.endsWith(".txt") ? "mirror" : "release-skipped", cause, `${remedy2} ${END_IN_RELEASE}`);
}
function refusal(url, found) {
  const cause = found instanceof Failure ? found.problem.cause : `${url} is a web page, such as a login page.`;
  return failure("forbidden", cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
}
var END_IN_RELEASE;
var init_layout = __esm({
  "src/mirror/layout.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_proof();
    init_release_files();
    END_IN_RELEASE = "If the mirror has a release folder, end {mirror} in /release.";
  }
});

// src/mirror/http-mirror.ts
var http_mirror_exports = {};
__export(http_mirror_exports, {
  httpMirror: () => httpMirror
});
function httpMirror({ base, query, mirrorToken: mirrorToken2, hasReleaseFolder }, { platform, deadline: overall, answerMs, connectMs, isFirst, host, log: log2 }) {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log2);
  const credentials = credentialsFor(new URL(base), mirrorToken2);
  const ifRefused = loginRemedy(mirrorToken2, isFirst);
  const smallFiles = /* @__PURE__ */ new Map();
  function explain(verb, url) {
    return (error2) => {
      if (!hasStatus(error2, 403)) return mirrorFailure(`${verb} ${url}`, overall(), () => ifRefused)(error2);
      throw failure(
        "forbidden",
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`
      );
    };
  }
  function folderAt(url, longestAnswerMs) {
    const address = (path4) => `${url}/${path4}`;
    function send(path4, deadline, request = {}) {
      const target = new URL(address(path4) + query);
      return client.send({ url: target, deadline, credentials, answerMs: longestAnswerMs?.(), ...request });
    }
    function ask(verb, path4, deadline, attempt) {
      return retrying(withBackoff, deadline, attempt).catch(ifMissing).catch(explain(verb, address(path4)));
    }
    async function exists(path4) {
      const reply = await ask(
        "look for",
        path4,
        overall(),
        () => send(path4, overall(), { method: "HEAD" }).catch((error2) => {
          if (!hasStatus(error2, 400, 403, 405, 501)) throw error2;
          return send(path4, overall(), { headers: { range: "bytes=0-0" } });
        })
      );
      if (!reply) return false;
      discard(reply.body);
      return !reply.body.headers["content-type"]?.startsWith("text/html");
    }
    function firstBytes(path4) {
      return ask(
        "look for",
        path4,
        overall(),
        async () => readStart((await send(path4, overall())).body, overall())
      );
    }
    function read(path4, { optional, fresh }) {
      const deadline = optional ? shortDeadline(overall()) : overall();
      return ask("read", path4, deadline, async () => {
        const { body } = await send(path4, deadline, { headers: cacheHeaders(fresh) });
        return decodeText(await readBody(body, deadline, LIMITS.textBytes));
      });
    }
    return {
      address,
      exists,
      firstBytes,
      read: (path4, options) => options.fresh ? read(path4, options) : memo(smallFiles, address(path4), () => read(path4, options)),
      copy: (path4, file, fresh) => downloadFile(
        (deadline, headers) => send(path4, deadline, { headers: { ...cacheHeaders(fresh), ...headers } }),
        file,
        overall()
      ).catch(explain("download", address(path4)))
    };
  }
  const usual = folderAt(`${base}/release`);
  const trialMs = () => Math.min(answerMs ?? OUTSIDE_ANSWER_MS, overall().remainingMs() / 2);
  const folders = hasReleaseFolder ? oneFolder(usual) : eitherLayout({ usual, flat: folderAt(base), flatOnTrial: folderAt(base, trialMs) });
  return fileMirror(base, folders, platform, log2);
}
var OUTSIDE_ANSWER_MS;
var init_http_mirror = __esm({
  "src/mirror/http-mirror.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_limits();
    init_body();
    init_client();
    init_error();
    init_retry();
    init_files();
    init_backoff();
    init_download_file();
    init_explain_failure();
    init_file_mirror();
    init_layout();
    init_release_files();
    init_time_limits();
    OUTSIDE_ANSWER_MS = 3e4;
  }
});

// src/mirror/directory-mirror.ts
var directory_mirror_exports = {};
__export(directory_mirror_exports, {
  directoryMirror: () => directoryMirror,
  releaseFolder: () => releaseFolder
});
function releaseFolder(root) {
  const names = namesIn(root);
  const direct = !names.includes("release") && names.some((name) => name.startsWith("v") && parseRelease(name));
  return direct ? root : (0, import_node_path21.join)(root, "release");
}
function directoryMirror(root, { platform, log: log2 }) {
  const folder = releaseFolder(root);
  const at = (path4) => (0, import_node_path21.join)(folder, path4);
  const files = {
    address: at,
    read: async (path4) => isFile(at(path4)) ? readText(at(path4), "the mirror's file") : void 0,
    exists: async (path4) => isFile(at(path4)),
    async copy(path4, file) {
      const stats = statOf(at(path4));
      if (!stats?.isFile()) return false;
      file.expect(stats.size);
      let position2 = 0;
      try {
        for (const chunk of chunksOf(at(path4))) {
          file.write(chunk, position2);
          position2 += chunk.length;
        }
      } catch (error2) {
        if (error2 instanceof Failure) throw error2;
        throw failure(
          "mirror",
          `Cannot read ${at(path4)} (${codeOf(error2)}).`,
          "Let this user read the mirror."
        );
      }
      return true;
    }
  };
  const byStableFiles = fileMirror(root, oneFolder(files), platform, { ...log2, info: log2.debug });
  const present = (release) => isFile(at(binaryPath(release, platform)));
  const listed = () => stableReleases(namesIn(at(""))).filter(present);
  return {
    ...byStableFiles,
    async latest() {
      const named = await byStableFiles.latest().catch(() => void 0);
      if (named && present(named)) return named;
      const [release] = listed();
      if (!release) {
        throw failure(
          "mirror",
          `${at("")} holds no release for ${formatPlatform(platform)}.`,
          "Add one, or check {mirror}."
        );
      }
      return { ...release, listed: true };
    },
    async releases(minor) {
      const named = (await byStableFiles.releases(minor)).filter(present);
      return named.length > 0 ? named : listed().filter((release) => release.minor === minor);
    }
  };
}
var import_node_path21;
var init_directory_mirror = __esm({
  "src/mirror/directory-mirror.ts"() {
    "use strict";
    import_node_path21 = require("node:path");
    init_errors();
    init_platform();
    init_version();
    init_files();
    init_file_mirror();
    init_release_files();
  }
});

// src/mirror/oci/docker-login.ts
function findLogin({ host: registry, mirrorToken: mirrorToken2 }, { isFirst, host, log: log2 }) {
  if (mirrorToken2) return { remedy: loginRemedy(mirrorToken2, isFirst) };
  const otherwise = `Otherwise: ${loginRemedy(void 0, isFirst)}`;
  const none = { remedy: `Run docker login for ${registry} first. ${otherwise}` };
  const home = homeOf(host);
  const directory = host.env.DOCKER_CONFIG || home && (0, import_node_path22.join)(home, ".docker");
  const path4 = directory && resolvePath((0, import_node_path22.join)(directory, "config.json"), host);
  if (!path4 || !mayExist(path4)) return none;
  const config = parseJsonObject(bestEffort(() => readText(path4, "Docker's settings")) ?? "");
  if (!config) return { remedy: `${path4} cannot be read as JSON. Correct it. ${otherwise}` };
  const dockerLogin = authorizationOf(entryFor(config.auths, registry), log2);
  if (dockerLogin) {
    return {
      dockerLogin,
      remedy: `The login in ${path4} was refused. Run docker login again. ${otherwise}`
    };
  }
  const helper = entryFor(config.credHelpers, registry) ?? config.credsStore;
  return typeof helper === "string" && helper ? {
    remedy: `${path4} leaves the login to the credential helper ${quote(helper)}, which is not run. Log in without a helper. ${otherwise}`
  } : none;
}
function entryFor(entries, registry) {
  const hostIn = (key2) => key2.toLowerCase().replace(/^https?:\/\/|\/.*/g, "").replace(/^(index|registry-1)\.docker\.io$/, "docker.io");
  if (!isFields(entries)) return void 0;
  const key = Object.hasOwn(entries, registry) ? registry : Object.keys(entries).find((each) => hostIn(each) === hostIn(registry));
  return key && entries[key];
}
function authorizationOf(entry, log2) {
  const text = (field) => isFields(entry) && typeof entry[field] === "string" ? entry[field] : "";
  const [, user = text("username"), password = text("password")] = /^([^:]*):(.*)$/s.exec(String(Buffer.from(text("auth"), "base64"))) ?? [];
  const secret = text("identitytoken") || password;
  return secret ? basicAuthorization(user, secret, log2) : void 0;
}
var import_node_path22;
var init_docker_login = __esm({
  "src/mirror/oci/docker-login.ts"() {
    "use strict";
    import_node_path22 = require("node:path");
    init_collections();
    init_errors();
    init_url();
    init_files();
    init_host();
    init_text();
    init_explain_failure();
  }
});

// src/mirror/oci/layer.ts
function absolute(name) {
  return import_node_path23.posix.resolve("/", name);
}
async function scanLayer(layerPath, wanted, destination, { signal }) {
  const archive = (0, import_tar_stream.extract)();
  (0, import_node_stream2.pipeline)(
    (0, import_node_fs15.createReadStream)(layerPath, { signal }),
    decompressorFor(layerPath),
    archive,
    () => {
    }
  );
  const scan = { entries: /* @__PURE__ */ new Map() };
  try {
    for await (const content of archive) {
      const { name, type, linkname, size } = content.header;
      const path4 = absolute(name);
      scan.entries.set(path4, { type, linkname });
      if (type === "directory") continue;
      const rank = wanted.indexOf(path4);
      const isBestSoFar = type === "file" && rank >= 0 && (!scan.taken || rank <= wanted.indexOf(scan.taken));
      if (isBestSoFar) {
        scan.taken = path4;
        destination.reset();
        destination.expect(size);
      }
      let position2 = 0;
      for await (const chunk of content) {
        signal.throwIfAborted();
        if (isBestSoFar) destination.write(chunk, position2);
        position2 += chunk.length;
      }
    }
  } catch (error2) {
    signal.throwIfAborted();
    throw error2 instanceof Failure ? error2 : corrupt("A layer is not a tar archive.");
  }
  return scan;
}
function decompressorFor(layerPath) {
  const [start] = chunksOf(layerPath);
  if (start?.[0] === GZIP) return import_node_zlib.default.createGunzip();
  if (start?.[0] !== ZSTD) return new import_node_stream2.PassThrough();
  if (!import_node_zlib.default.createZstdDecompress) {
    throw failure(
      "install",
      "The image's layers are compressed with zstd, which this Node cannot read.",
      "Use Node 24."
    );
  }
  return import_node_zlib.default.createZstdDecompress();
}
var import_node_fs15, import_node_path23, import_node_stream2, import_node_zlib, import_tar_stream, GZIP, ZSTD;
var init_layer = __esm({
  "src/mirror/oci/layer.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_path23 = require("node:path");
    import_node_stream2 = require("node:stream");
    import_node_zlib = __toESM(require("node:zlib"), 1);
    import_tar_stream = require("./vendor/tar-stream.js");
    init_errors();
    init_digest();
    init_files();
    [GZIP, ZSTD] = [31, 40];
  }
});

// src/mirror/oci/find-kubectl.ts
async function takeKubectl(image, scanLayer2) {
  const inFolders = (name) => unique([...image.path, ...USUAL_FOLDERS].map((folder) => absolute(import_node_path24.posix.join(folder, name))));
  const program = image.command.find((word) => KUBECTL.test(word));
  const started = !program ? [] : program.includes("/") ? [import_node_path24.posix.resolve("/", image.workingDir, program)] : inFolders(program);
  const usual = inFolders("kubectl");
  const seen = /* @__PURE__ */ new Map();
  let held;
  async function scan(layer, wanted) {
    const { entries, taken } = await scanLayer2(layer, wanted);
    seen.set(layer, entries);
    if (taken) held = { layer, path: taken };
    return entries;
  }
  async function take(layer, path4) {
    const isHeld = () => held?.layer === layer && held.path === path4;
    if (!isHeld()) await scan(layer, [path4]);
    return isHeld();
  }
  async function find(paths, links) {
    let visible = links > MAX_LINKS ? [] : paths;
    for (const layer of image.layers) {
      if (visible.length === 0) break;
      const entries = seen.get(layer) ?? await scan(layer, unique([...visible, ...usual]));
      for (const path4 of visible) {
        const entry = entries.get(path4);
        if (entry?.type === "file") return take(layer, path4);
        if (entry?.type === "link") return take(layer, absolute(entry.linkname));
        const target = throughSymlink(path4, entries);
        if (target && await find([target], links + 1)) return true;
      }
      visible = visible.filter((path4) => !hides(entries, path4));
    }
    return false;
  }
  return await find(started, 0) || find(usual, 0);
}
function prefixesOf(path4) {
  return path4 === "/" ? [] : [...prefixesOf(import_node_path24.posix.dirname(path4)), path4];
}
function throughSymlink(path4, entries) {
  const link2 = prefixesOf(path4).find((prefix) => entries.get(prefix)?.type === "symlink");
  return link2 && import_node_path24.posix.resolve(import_node_path24.posix.dirname(link2), entries.get(link2)?.linkname ?? "", `.${path4.slice(link2.length)}`);
}
function hides(entries, path4) {
  return prefixesOf(path4).some((prefix) => {
    const { dir, base } = import_node_path24.posix.parse(prefix);
    const entry = entries.get(prefix);
    const replaced = entry !== void 0 && (entry.type !== "directory" || prefix === path4);
    return replaced || [`.wh.${base}`, ".wh..wh..opq"].some((whiteout) => entries.has(import_node_path24.posix.join(dir, whiteout)));
  });
}
var import_node_path24, USUAL_FOLDERS, KUBECTL, MAX_LINKS;
var init_find_kubectl = __esm({
  "src/mirror/oci/find-kubectl.ts"() {
    "use strict";
    import_node_path24 = require("node:path");
    init_collections();
    init_layer();
    USUAL_FOLDERS = [
      "/usr/local/bin",
      "/usr/bin",
      "/bin",
      "/usr/local/sbin",
      "/usr/sbin",
      "/sbin",
      "/opt/bitnami/kubectl/bin",
      "/"
    ];
    KUBECTL = /(^|\/)kubectl([-_.]?v?\d[\d.]*)?([-_]linux[-_]\w+)?$/;
    MAX_LINKS = 8;
  }
});

// src/mirror/oci/image.ts
async function resolveImage(registry, tag, platform, deadline) {
  const wanted = formatPlatform(platform);
  const read = (kind, reference) => retrying(withBackoff, deadline, async () => {
    const byTag = typeof reference === "string";
    const { body } = await registry(`${kind}/${byTag ? reference : formatDigest(reference)}`, {
      deadline,
      headers: { accept: ACCEPT }
    });
    const bytes = await readBody(body, deadline, LIMITS.manifestBytes);
    const expected = byTag ? parseDigest(body.headers["docker-content-digest"]) : reference;
    const what = kind === "blobs" ? "The image's configuration" : "The image's manifest";
    if (expected) checkDigest(expected, (0, import_node_crypto4.createHash)(expected.algorithm).update(bytes).digest("hex"), what);
    return parseJsonObject(String(bytes)) ?? malformed();
  });
  let manifest = await read("manifests", tag).catch(ifMissing);
  let namedPlatform = "";
  for (let depth = 0; manifest?.manifests !== void 0; depth++) {
    if (depth === MAX_INDEX_DEPTH) malformed();
    const entries = arrayOf(manifest.manifests).filter(isFields);
    const entry = entries.find((item) => platformOf(item.platform) === wanted) ?? entries.find((item) => !platformOf(item.platform));
    if (!entry) {
      const platforms = entries.map((item) => platformOf(item.platform));
      return { platforms: platforms.filter((name) => name !== "unknown/unknown") };
    }
    namedPlatform ||= platformOf(entry.platform);
    manifest = await read("manifests", blobOf(entry).digest);
  }
  if (!manifest) return void 0;
  const configBlob = blobOf(manifest.config);
  const config = configBlob.size > "{}".length ? await read("blobs", configBlob.digest) : {};
  namedPlatform = platformOf(config) || namedPlatform;
  if (namedPlatform && namedPlatform !== wanted) return { platforms: [namedPlatform] };
  const layers = arrayOf(manifest.layers);
  const file = layers.find((layer) => fileNameOf(layer) === executableName("kubectl", platform));
  const archives = namedPlatform ? layers : layers.filter((layer) => fileNameOf(layer) === void 0);
  const { Entrypoint, Cmd, Env, WorkingDir } = isFields(config.config) ? config.config : {};
  const command = [...arrayOf(Entrypoint), ...arrayOf(Cmd)].join(" ").split(/\s+/);
  const path4 = arrayOf(Env).map(String).findLast((variable) => variable.startsWith("PATH="));
  return {
    hasNoPlatform: !namedPlatform,
    file: file === void 0 ? void 0 : blobOf(file),
    layers: archives.map(blobOf).reverse(),
    command,
    workingDir: String(WorkingDir ?? ""),
    path: path4?.slice("PATH=".length).split(":") ?? []
  };
}
function formatDigest({ algorithm, hex }) {
  return `${algorithm}:${hex}`;
}
function parseDigest(value) {
  if (typeof value !== "string" || !/^(sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(value)) {
    return void 0;
  }
  const [algorithm, hex] = value.split(":");
  return { algorithm, hex };
}
function blobOf(descriptor) {
  if (!isFields(descriptor) || typeof descriptor.size !== "number") malformed();
  return { digest: parseDigest(descriptor.digest) ?? malformed(), size: descriptor.size };
}
function fileNameOf(layer) {
  const annotations2 = isFields(layer) && isFields(layer.annotations) ? layer.annotations : {};
  const title = annotations2["org.opencontainers.image.title"];
  if (typeof title !== "string" || annotations2["io.deis.oras.content.unpack"] === "true") return void 0;
  return /\.(tar|tgz|gz|zst)$/.test(title) ? void 0 : title.split("/").at(-1);
}
function platformOf(value) {
  return isFields(value) && value.os && value.architecture ? truncate(`${value.os}/${value.architecture}`, 40) : "";
}
function arrayOf(value) {
  return Array.isArray(value) ? value : [];
}
function malformed() {
  throw new NetError("content", "The reply is not an OCI or Docker image.");
}
var import_node_crypto4, ACCEPT, MAX_INDEX_DEPTH;
var init_image = __esm({
  "src/mirror/oci/image.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_retry();
    init_platform();
    init_digest();
    init_text();
    init_backoff();
    ACCEPT = [
      "application/vnd.oci.image.index.v1+json",
      "application/vnd.oci.image.manifest.v1+json",
      "application/vnd.docker.distribution.manifest.list.v2+json",
      "application/vnd.docker.distribution.manifest.v2+json"
    ].join(", ");
    MAX_INDEX_DEPTH = 3;
  }
});

// src/mirror/oci/token.ts
function tokenUrl(challenge, registry, repository) {
  const field = (name) => new RegExp(`\\b${name}="?([^",]*)`, "i").exec(challenge)?.[1] ?? "";
  const url = parseUrl(field("realm"));
  const local = url?.protocol === "http:" && isLoopback(url) && isLoopback(registry);
  if (!url || !(url.protocol === "https:" || local)) {
    throw new NetError("redirect", "The registry's token service is not an https URL.");
  }
  if (field("service")) url.searchParams.set("service", field("service"));
  url.searchParams.set("scope", `repository:${repository}:pull`);
  return url;
}
async function fetchToken(client, request) {
  const { body } = await client.send(request).catch((error2) => {
    throw hasStatus(error2, 404, 410) ? new NetError("content", "The registry's token service was not found.") : error2;
  });
  const reply = parseJsonObject(String(await readBody(body, request.deadline, LIMITS.textBytes)));
  const token = reply?.token || reply?.access_token;
  if (typeof token === "string" && isHeaderValue(token)) return token;
  throw new NetError("content", "The registry's token service gave no token.");
}
var init_token = __esm({
  "src/mirror/oci/token.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_url();
  }
});

// src/mirror/oci/registry-client.ts
function connectRegistry({ host: registryHost, repository, mirrorToken: mirrorToken2 }, login, { answerMs, connectMs, host, log: log2 }) {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log2);
  const apiHost = registryHost === "docker.io" ? "registry-1.docker.io" : registryHost;
  let base = new URL(`https://${apiHost}/v2/${repository}/`);
  let accepted;
  async function get(target, request, authorization) {
    const url = new URL(target, base);
    try {
      return await client.send({ ...request, url, credentials: credentialsFor(base, authorization) });
    } catch (error2) {
      const isPlainHttp = error2 instanceof NetError && error2.kind === "not-tls" && !error2.redirected;
      if (!isPlainHttp || typeof target !== "string" || url.protocol === "http:") throw error2;
      if (!isLoopback(base)) {
        throw new NetError(
          "not-tls",
          "The registry does not speak TLS, and plain http is only for a loopback registry."
        );
      }
      base = new URL(`http://${apiHost}${base.pathname}`);
      return get(target, request, authorization);
    }
  }
  function waysToLogIn({ status, headers }, deadline) {
    const asItIs = (authorization) => async () => authorization;
    if (status !== 401) return mirrorToken2 ? [asItIs(mirrorToken2)] : [];
    const { dockerLogin } = login();
    const challenge = /\bBearer\s.*/i.exec(headers["www-authenticate"] ?? "")?.[0];
    if (!challenge) return [mirrorToken2, dockerLogin].filter((value) => value !== void 0).map(asItIs);
    const exchanged = (authorization) => async () => {
      const url = tokenUrl(challenge, base, repository);
      const token = await fetchToken(client, {
        url,
        credentials: credentialsFor(url, authorization),
        deadline
      });
      log2.secret(token);
      return `Bearer ${token}`;
    };
    if (mirrorToken2?.startsWith("Bearer ")) return [asItIs(mirrorToken2), exchanged(mirrorToken2)];
    if (mirrorToken2) return [exchanged(mirrorToken2), asItIs(mirrorToken2)];
    if (dockerLogin) return [exchanged(dockerLogin), exchanged()];
    return [exchanged()];
  }
  async function getAfterLogin(target, request, refusal2) {
    for (const logIn of waysToLogIn(refusal2, request.deadline)) {
      try {
        const authorization = await logIn();
        const reply = await get(target, request, authorization);
        accepted = authorization;
        return reply;
      } catch (error2) {
        if (!hasStatus(error2, 401, 403)) throw error2;
      }
    }
    throw refusal2;
  }
  return async (target, request) => {
    const sent = accepted;
    try {
      return await get(target, request, sent);
    } catch (error2) {
      if (!hasStatus(error2, ...sent ? [401] : [401, 403, 404])) throw error2;
      if (error2.elsewhere || new URL(target, base).origin !== base.origin) throw error2;
      return getAfterLogin(target, request, error2);
    }
  };
}
var init_registry_client = __esm({
  "src/mirror/oci/registry-client.ts"() {
    "use strict";
    init_client();
    init_error();
    init_url();
    init_time_limits();
    init_token();
  }
});

// src/mirror/oci/tags.ts
async function listTags(registry, overall) {
  const pages = [];
  for (let page = "tags/list"; page; ) {
    if (pages.length >= LIMITS.tagPages) {
      throw new NetError("too-large", `The list is longer than the limit of ${LIMITS.tagPages} pages.`);
    }
    const target = page;
    const deadline = shortDeadline(overall);
    page = await retrying(withBackoff, deadline, async () => {
      const { url, body } = await registry(target, { deadline });
      const reply = parseJsonObject(String(await readBody(body, deadline, LIMITS.manifestBytes)));
      if (!reply) throw new NetError("content", "The reply is not a list of tags.");
      pages.push(reply.tags);
      return nextPage(String(body.headers.link ?? ""), url);
    });
  }
  return pages.flat().filter((tag) => typeof tag === "string");
}
function nextPage(header, current) {
  const link2 = /<([^>]*)>[^,<]*\brel="?next\b/i.exec(header)?.[1];
  if (link2 === void 0) return void 0;
  const next = parseUrl(link2, current);
  if (!next || ![current.protocol, "https:"].includes(next.protocol)) {
    throw new NetError("redirect", "The link to its next page is not an https URL.");
  }
  return next;
}
var init_tags = __esm({
  "src/mirror/oci/tags.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_retry();
    init_url();
    init_backoff();
    init_time_limits();
  }
});

// src/mirror/oci/registry-mirror.ts
var registry_mirror_exports = {};
__export(registry_mirror_exports, {
  ociMirror: () => ociMirror
});
function ociMirror(address, options) {
  const { platform } = options;
  const deadline = options.deadline();
  const { label } = address;
  const login = once(() => findLogin(address, options));
  const registry = connectRegistry(address, login, options);
  const failureTo = (task) => mirrorFailure(task, deadline, () => login().remedy);
  const nameOf = (release) => `${label}:${formatVersion(release)}`;
  const published = once(async () => {
    const tags = await listTags(registry, deadline).catch((error2) => {
      if (!hasStatus(error2, 404)) throw error2;
      throw failure("mirror", `The registry has no repository ${label}.`, "Check the name in {mirror}.");
    }).catch(failureTo(`list the tags of ${label}`));
    return stableReleases(unique(tags.map((tag) => tag.replace(/^v/, ""))));
  });
  async function imageOf(release) {
    const tag = formatVersion(release);
    const image = await resolveImage(registry, tag, platform, deadline) ?? await resolveImage(registry, tag.slice(1), platform, deadline);
    if (!image) return void 0;
    if ("layers" in image) {
      if (!image.hasNoPlatform || formatPlatform(platform) === formatPlatform(options.host)) return image;
      throw failure(
        "release-skipped",
        `${nameOf(release)} names no platform, and a kubectl for ${formatPlatform(platform)} cannot be run here to check it.`,
        "Push it with its platform, as `oras push --artifact-platform` does."
      );
    }
    throw failure(
      "release-skipped",
      `${nameOf(release)} has no image for ${formatPlatform(platform)}, only for ${listOf(unique(image.platforms))}.`,
      "Use an http(s) or directory mirror on this platform."
    );
  }
  async function pull({ digest, size }, file, fresh) {
    if (size > LIMITS.binaryBytes) throw tooLarge(LIMITS.binaryBytes);
    const send = (deadline2, headers) => registry(`blobs/${formatDigest(digest)}`, {
      deadline: deadline2,
      headers: { ...cacheHeaders(fresh), ...headers }
    });
    if (!await downloadFile(send, file, deadline))
      throw new NetError("content", "A layer of the image is missing.");
    file.check(digest, "A layer");
  }
  return {
    label,
    signature: async () => ({ reason: "A registry has no signature files." }),
    async latest() {
      const [release] = await published();
      if (!release) {
        throw failure(
          "mirror",
          `${label} has no tag that names a stable release.`,
          "Push one such as v1.33.2."
        );
      }
      return { ...release, listed: true };
    },
    releases: async (minor) => (await published()).filter((release) => release.minor === minor),
    has: (release) => imageOf(release).then(Boolean, failureTo(`look for ${nameOf(release)}`)),
    async fetch(release, file, { fresh }) {
      const explain = failureTo(`pull ${nameOf(release)}`);
      const image = await imageOf(release).catch(explain);
      if (!image) return false;
      if (image.file) {
        await pull(image.file, file, fresh).catch(explain);
        return true;
      }
      const found = await takeKubectl(image, async (layer, wanted) => {
        const archive = file.createArchive();
        try {
          await pull(layer, archive, fresh);
          return await scanLayer(archive.path, wanted, file, deadline);
        } finally {
          archive.discard();
        }
      }).catch(explain);
      if (found) return true;
      throw failure(
        "install",
        `The image ${nameOf(release)} has no kubectl, neither as its entrypoint nor in the usual bin folders.`,
        "Set {mirror} to a copy of registry.k8s.io/kubectl. With oras, push a file that is named kubectl."
      );
    }
  };
}
var init_registry_mirror = __esm({
  "src/mirror/oci/registry-mirror.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_limits();
    init_body();
    init_client();
    init_error();
    init_platform();
    init_version();
    init_text();
    init_download_file();
    init_explain_failure();
    init_docker_login();
    init_find_kubectl();
    init_image();
    init_layer();
    init_registry_client();
    init_tags();
  }
});

// src/cache/temp-file.ts
function createTempFile(path4) {
  const stopWatching = onProcessEnd(discard2);
  const fd = (0, import_node_fs16.openSync)(path4, "wx", 384);
  giveToRunner(path4);
  const close = once(() => (0, import_node_fs16.closeSync)(fd));
  let hash = (0, import_node_crypto5.createHash)("sha256");
  let [hashed, bytes] = [0, 0];
  let total;
  let archive;
  function withinLimit(size) {
    if (size > LIMITS.binaryBytes) {
      throw failure(
        "limit",
        `The mirror's kubectl is ${overLimit(LIMITS.binaryBytes)}.`,
        "Check that the mirror serves kubectl releases."
      );
    }
  }
  function discard2() {
    stopWatching();
    bestEffort(() => close());
    bestEffort(() => whileHeld(() => (0, import_node_fs16.rmSync)(path4, { force: true })));
  }
  function sha256() {
    hashed += updateFromFile(hash, path4, hashed);
    return hash.copy().digest("hex");
  }
  return {
    path: path4,
    progress: () => archive?.progress() ?? { bytes, total },
    createArchive() {
      archive = createTempFile(`${path4}.archive`);
      return archive;
    },
    expect(size) {
      withinLimit(size);
      total = size;
    },
    write(chunk, position2) {
      withinLimit(position2 + chunk.length);
      try {
        for (let done2 = 0; done2 < chunk.length; ) {
          done2 += (0, import_node_fs16.writeSync)(fd, chunk, done2, chunk.length - done2, position2 + done2);
        }
      } catch (error2) {
        const cause = isDiskFull(error2) ? "the disk is full" : "the write failed";
        throw failure(
          "file",
          `Cannot store kubectl in ${(0, import_node_path25.join)(path4, "..")}: ${cause} (${codeOf(error2)}).`,
          "Free some space there."
        );
      }
      bytes += chunk.length;
      if (position2 !== hashed) return;
      hash.update(chunk);
      hashed += chunk.length;
    },
    reset() {
      if (bytes > 0) (0, import_node_fs16.ftruncateSync)(fd);
      [hash, hashed, bytes, total] = [(0, import_node_crypto5.createHash)("sha256"), 0, 0, void 0];
    },
    check: (expected, what) => checkDigest(
      expected,
      expected.algorithm === "sha256" ? sha256() : hashFile(path4, expected.algorithm),
      what
    ),
    finish() {
      (0, import_node_fs16.fchmodSync)(fd, 493);
      close();
      return sha256();
    },
    discard: discard2
  };
}
var import_node_crypto5, import_node_fs16, import_node_path25;
var init_temp_file = __esm({
  "src/cache/temp-file.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    import_node_fs16 = require("node:fs");
    import_node_path25 = require("node:path");
    init_collections();
    init_errors();
    init_limits();
    init_digest();
    init_exit();
    init_owner();
    init_replace_file();
  }
});

// src/install/check-signature.ts
async function prepareSignatureCheck(files, trustedRootPath) {
  if ("reason" in files) return () => ({ status: "absent", ...files });
  const { checkCertificate, parseTrustedRoot, publicTrustedRoot } = await Promise.resolve().then(() => __toESM(require("./vendor/sigstore.js"), 1));
  const what = "the file in KUBECTL_SKEW_TRUSTED_ROOT,";
  const root = parseTrustedRoot(
    parseJsonObject(trustedRootPath ? readText(trustedRootPath, what) : publicTrustedRoot())
  );
  if (!root) {
    throw failure(
      "file",
      `Cannot read ${what} ${trustedRootPath}: it names no certificate authority and log.`,
      "Give Sigstore's trusted_root.json, or unset the variable."
    );
  }
  const certificate = checkCertificate(files.cert, root);
  if (certificate.status === "malformed") {
    return () => ({ status: "absent", reason: "The .cert file holds no certificate." });
  }
  if (certificate.status === "untrusted") return () => certificate;
  const { identity, issuer, publicKey } = certificate;
  return (binary) => {
    const isSignedWith = (hash) => {
      const verifier = (0, import_node_crypto6.createVerify)(hash);
      updateFromFile(verifier, binary);
      return bestEffort(() => verifier.verify(publicKey, Buffer.from(files.sig, "base64"))) ?? false;
    };
    const matches2 = (HASHES[publicKey.asymmetricKeyDetails?.namedCurve ?? ""] ?? ["sha256"]).some(
      isSignedWith
    );
    return { status: "checked", signer: { identity, issuer }, matches: matches2 };
  };
}
var import_node_crypto6, HASHES;
var init_check_signature = __esm({
  "src/install/check-signature.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_collections();
    init_errors();
    init_digest();
    init_files();
    HASHES = { secp384r1: ["sha384", "sha256"], secp521r1: ["sha512", "sha256"] };
  }
});

// src/install/fetch-verified.ts
async function fetchVerified(release, mirror2, temp, settings, host, log2) {
  const { platform, checksum: checksum2 } = settings;
  const name = `kubectl ${formatVersion(release)}`;
  const refuse2 = (problem) => new Failure(withLead(`Cannot use ${name} from ${mirror2.label}`, problem));
  async function fetch(fresh) {
    temp.reset();
    const found = await withProgress(
      name,
      temp,
      log2,
      () => mirror2.fetch(release, temp, { verify: checksum2 === void 0, fresh })
    );
    if (found && typeof checksum2 === "object") temp.check(checksum2);
    if (found && looksLikePage(startOf(temp.path))) throw corrupt("The file is empty, or is a web page.");
    return found;
  }
  async function fetchAgain(first) {
    if (!hasCode(first, "corrupt")) throw first;
    log2.info(`The download of ${name} is damaged. ${first.problem.cause} Trying once more.`);
    const second = await fetch(true).catch((error2) => error2);
    if (second === true) return true;
    const { problem } = hasCode(second, "corrupt") ? second : first;
    const remedy2 = "Check that {checksum} is the one for this version and platform.";
    throw refuse2(typeof checksum2 === "object" ? { ...problem, remedy: remedy2 } : problem);
  }
  const download2 = fetch(false).catch(fetchAgain);
  const signature = checksSignature(settings) ? mirror2.signature(release).then((files) => prepareSignatureCheck(files, settings.trustedRoot)) : void 0;
  signature?.catch(() => {
  });
  if (!await download2) return void 0;
  const sha256 = temp.finish();
  const verdict = verifyDownload(release, sha256, (await signature)?.(temp.path), settings);
  verdict.notes.forEach(log2.info);
  verdict.warnings.forEach(log2.warn);
  if (verdict.status === "failed") throw refuse2(verdict.problem);
  const verified = verdict.value;
  const runsHere = platform.os === host.os && platform.arch === host.arch;
  const actual = runsHere ? await identifyDownloaded(temp.path, host) : release;
  if (typeof actual === "string") {
    const remedy2 = `Check that the mirror has the right file for this platform, and that programs may run from ${(0, import_node_path26.dirname)(temp.path)}.`;
    throw refuse2({ code: "install", cause: actual, remedy: remedy2 });
  }
  const warnings = checkReportedVersion(actual, release, verified);
  if (warnings.status === "failed") throw refuse2(warnings.problem);
  warnings.value.forEach(log2.warn);
  const reported = warnings.value.length > 0 ? actual : void 0;
  const signer2 = verified === "signature" ? settings.signer : void 0;
  return { verified, evidence: { sha256, verified: verified !== "none", signer: signer2, reported } };
}
async function withProgress(label, temp, log2, work) {
  const began = Date.now();
  const report = (done2) => log2.progress({ label, ...temp.progress(), elapsedMs: Date.now() - began, done: done2 });
  const timer = setInterval(report, PROGRESS_MS, false);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    report(true);
  }
}
var import_node_path26, PROGRESS_MS;
var init_fetch_verified = __esm({
  "src/install/fetch-verified.ts"() {
    "use strict";
    import_node_path26 = require("node:path");
    init_identify();
    init_errors();
    init_verification();
    init_version();
    init_digest();
    init_files();
    init_text();
    init_check_signature();
    PROGRESS_MS = 100;
  }
});

// src/install/download-kubectl.ts
var download_kubectl_exports = {};
__export(download_kubectl_exports, {
  downloadKubectl: () => downloadKubectl,
  prepareDownload: () => prepareDownload
});
async function downloadKubectl(release, mirror2, settings, host, log2) {
  const { cache, temp } = prepareDownload(release, settings, host, log2);
  try {
    const fetched = await fetchVerified(release, mirror2, temp, settings, host, log2);
    if (!fetched) return void 0;
    const path4 = storeEntry(cache, release, temp.path, fetched.evidence);
    return {
      release,
      path: path4,
      source: "download",
      inOurCache: true,
      verified: fetched.verified,
      mirror: mirror2.label
    };
  } finally {
    temp.discard();
  }
}
function prepareDownload(release, settings, host, log2) {
  const { cacheDir, platform } = settings;
  const isWritable = canStore(ourCache(cacheDir, platform), release);
  const root = isWritable ? cacheDir : makeTemporaryCacheDir(host);
  if (!isWritable && host.env.RUNNER_TEMP)
    log2.info(`The cache ${cacheDir} is read-only, so downloads go to ${root}.`);
  else if (!isWritable || settings.cacheIsTemporary) log2.warn(noLastingCache(settings, host));
  const cache = ourCache(root, platform);
  makeDirectory(cachePath(cache));
  return { cache, temp: createTempFile(tempPath(cachePath(cache), executableName("kubectl", platform))) };
}
var init_download_kubectl = __esm({
  "src/install/download-kubectl.ts"() {
    "use strict";
    init_cache();
    init_temp_file();
    init_platform();
    init_cache_dir();
    init_files();
    init_replace_file();
    init_fetch_verified();
  }
});

// src/action/main.ts
var import_node_path33 = require("node:path");

// node_modules/@actions/core/lib/command.js
var os = __toESM(require("os"));

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
var crypto = __toESM(require("crypto"));
var fs = __toESM(require("fs"));
var os2 = __toESM(require("os"));
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key, value) {
  const delimiter2 = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter2)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter2}"`);
  }
  if (convertedValue.includes(delimiter2)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter2}"`);
  }
  return `${key}<<${delimiter2}${os2.EOL}${convertedValue}${os2.EOL}${delimiter2}`;
}

// node_modules/@actions/core/lib/core.js
var os3 = __toESM(require("os"));
var path = __toESM(require("path"));
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function exportVariable(name, val) {
  const convertedVal = toCommandValue(val);
  process.env[name] = convertedVal;
  const filePath = process.env["GITHUB_ENV"] || "";
  if (filePath) {
    return issueFileCommand("ENV", prepareKeyValueMessage(name, val));
  }
  issueCommand("set-env", { name }, convertedVal);
}
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function addPath(inputPath) {
  const filePath = process.env["GITHUB_PATH"] || "";
  if (filePath) {
    issueFileCommand("PATH", inputPath);
  } else {
    issueCommand("add-path", {}, inputPath);
  }
  process.env["PATH"] = `${inputPath}${path.delimiter}${process.env["PATH"]}`;
}
function getInput(name, options) {
  const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
  if (options && options.required && !val) {
    throw new Error(`Input required and not supplied: ${name}`);
  }
  if (options && options.trimWhitespace === false) {
    return val;
  }
  return val.trim();
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
}
function setFailed(message) {
  process.exitCode = ExitCode.Failure;
  error(message);
}
function debug(message) {
  issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
  issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os3.EOL);
}
function saveState(name, value) {
  const filePath = process.env["GITHUB_STATE"] || "";
  if (filePath) {
    return issueFileCommand("STATE", prepareKeyValueMessage(name, value));
  }
  issueCommand("save-state", { name }, toCommandValue(value));
}

// src/action/main.ts
init_errors();

// src/install/links.ts
var import_node_fs7 = require("node:fs");
var import_node_path8 = require("node:path");
init_record();
init_errors();
init_platform();
init_version();
init_files();
init_host();
init_replace_file();

// src/system/which.ts
var import_node_path6 = require("node:path");
init_files();
init_host();
function findPrograms(command, host) {
  const windows = host.os === "windows";
  const extensions = windows ? splitPaths((host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase(), host) : [""];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  const directories2 = (windows ? /[/\\]/ : /\//).test(command) ? [host.cwd] : splitPaths(host.env.PATH ?? "", host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories2.flatMap((directory) => names.map((name) => (0, import_node_path6.resolve)(directory, name))).filter((path4) => {
    const stats = statOf(path4);
    return stats?.isFile() && (windows || (stats.mode & 73) !== 0);
  });
}

// src/install/own-kubectl.ts
var import_node_fs6 = require("node:fs");
var import_node_path7 = require("node:path");
init_errors();
init_files();
var SCRIPT_MARK = "Written by setup-kubectl-skew.";
var SCRIPT_STARTS = [`#!/bin/sh
# ${SCRIPT_MARK}`, `@rem ${SCRIPT_MARK}`];
function kindOfOwnKubectl(path4) {
  if (!isFile(path4)) return void 0;
  return bestEffort(() => {
    const start = startOf(path4);
    if (SCRIPT_STARTS.some((text) => start.startsWith(text))) return "script";
    const target = (0, import_node_fs6.realpathSync)(path4);
    return (0, import_node_path7.basename)(target) === "cli.js" && (0, import_node_fs6.readFileSync)(target).includes("KUBECTL_SKEW_") ? "link" : void 0;
  });
}

// src/install/links.ts
function link(directory, name, kubectl, host) {
  const path4 = (0, import_node_path8.join)(directory, executableName(name, host));
  const target = (0, import_node_fs7.realpathSync)(kubectl.path);
  if (bestEffort(() => (0, import_node_fs7.realpathSync)(path4)) === target) return path4;
  if (host.os !== "windows" && bestEffort(() => !(0, import_node_fs7.lstatSync)(path4).isSymbolicLink())) {
    throw failure(
      "file",
      `Cannot link ${path4}: it exists, and is not a link.`,
      "Move it away, or name another directory."
    );
  }
  makeDirectory(directory);
  removeAbandonedFiles(directory);
  const isUnverified = host.os === "windows" && isUnverifiedLink(target);
  if (isUnverified) (0, import_node_fs7.writeFileSync)(unverifiedFile(path4), "");
  replaceFile(path4, (temp) => host.os === "windows" ? linkOrCopy(target, temp) : (0, import_node_fs7.symlinkSync)(target, temp));
  if (!isUnverified) (0, import_node_fs7.rmSync)(unverifiedFile(path4), { force: true });
  return path4;
}
function linkOrCopy(target, path4) {
  try {
    (0, import_node_fs7.linkSync)(target, path4);
  } catch {
    (0, import_node_fs7.copyFileSync)(target, path4);
  }
}
function linkByMinor(directory, kubectls, host) {
  if (kubectls.length < 2) return;
  for (const kubectl of kubectls) {
    link(directory, `kubectl${formatMinor(kubectl.release.minor)}`, kubectl, host);
  }
}
function pathEntryFor(kubectls, host) {
  const [first] = kubectls;
  if (!first) return void 0;
  if (first.inOurCache && kubectls.length === 1) return { directory: (0, import_node_path8.dirname)(first.path), path: first.path };
  const directory = makeTempDir(host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: link(directory, "kubectl", first, host) };
}

// src/kubeconfig/export.ts
var import_node_path10 = require("node:path");
init_host();
init_replace_file();

// src/kubeconfig/load.ts
var import_node_path9 = require("node:path");
init_collections();
init_errors();
init_limits();
init_files();
init_text();

// src/kubeconfig/parse.ts
init_errors();
init_yaml();
var KEY = /(^|\\n|\{)[\t\p{Zs}]*\\?["']?(apiVersion|kind|clusters|contexts|users|current-context)\\?["']?[ \t]*:([\s"[]|\\[rn]|$)/mu;
var WRAPPERS = [
  {
    name: "a heredoc, such as Terraform's <<EOT",
    start: /<<-? ?['"]?\w+/m,
    whole: /<<-? ?['"]?(\w+)[^\n]*\n(?<inside>.*?)^[ \t]*\1[ \t]*$/gms,
    remedy: "Use terraform output -raw NAME."
  },
  {
    name: "a Markdown code fence",
    start: /^ *(```|~~~)/m,
    whole: /^ *(```|~~~)[`~]*[ \w]*\n(?<inside>.*?)\1[`~]* *$/gms,
    remedy: "Keep only the text inside one fence."
  }
];
var MOST_WRAPPERS = 10;
function looksLikeKubeconfig(text) {
  return /^\s*\{/.test(text) || KEY.test(text);
}
async function parseKubeconfig(pasted, what) {
  const text = plainSpaces(pasted);
  const parsed = await parseYaml(text, what).catch((error2) => {
    if (!hasCode(error2, "file")) throw error2;
    return error2;
  });
  const isError = parsed instanceof Failure;
  const inside = isError || typeof parsed === "string" ? unwrap(text, what) : void 0;
  if (inside !== void 0) {
    return { file: await parseYaml(dedent(plainSpaces(inside)), what), isRepaired: true };
  }
  if (isError) throw parsed;
  return { file: parsed, isRepaired: text !== pasted };
}
function unwrap(text, what) {
  const refuse2 = (wrapper, remedy2) => failure(
    "kubeconfig",
    `Cannot read ${what}: it is in ${wrapper}, but is not one whole kubeconfig there.`,
    remedy2
  );
  for (const { name, start, whole, remedy: remedy2 } of WRAPPERS) {
    const at = text.search(start);
    if (at < 0 || KEY.test(text.slice(0, at))) continue;
    const starts = text.match(new RegExp(start, "gm"))?.length ?? 0;
    const [first, second] = starts > MOST_WRAPPERS ? [] : text.matchAll(whole);
    if (!first || second) throw refuse2(name, remedy2);
    return first.groups?.inside;
  }
  const line = text.trim().replace(/^[\w.-]+ = (?=")/, "");
  if (line.includes("\n")) {
    return /^(["'])(.*)\1$/s.exec(line)?.[2] ?? /^(.*\n)(EO[TF]|```|~~~)$/s.exec(line)?.[1];
  }
  if (!/\\n|^"\{/.test(line)) return void 0;
  const inside = line.startsWith('"') ? bestEffort(() => JSON.parse(line)) : line.replace(/^'(.*)'$/, "$1").replace(/(\\r)?\\n/g, "\n");
  if (inside === void 0)
    throw refuse2(
      "quotes, with \\n for its line breaks",
      "Copy it again, or use terraform output -raw or jq -r."
    );
  return inside.replaceAll("\r\n", "\n");
}
function plainSpaces(text) {
  const startOfLine = new RegExp('^(?=.*[^\\P{Zs} ])[\\p{Zs}-]*(?:"?\\w[\\w-]*"?:\\p{Zs})?', "gmu");
  return text.replace(startOfLine, (start) => start.replace(new RegExp("\\p{Zs}", "gu"), " "));
}
function dedent(text) {
  const indent = /^([ \t]*)[^\s#]/m.exec(text)?.[1] ?? "";
  return indent ? text.replace(new RegExp(`^${indent}`, "gm"), "") : text;
}

// src/kubeconfig/secrets.ts
init_collections();

// src/render.ts
var QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|(?<![^\s(])\{([a-z-]+)\}(?![^\s.,:;)])/g;
function spellSettings(text, { nameOf }) {
  return text.replace(
    QUOTED_OR_SETTING,
    (match, setting) => setting ? nameOf(setting) ?? setting : match
  );
}
function render(problem, wording) {
  const { cause, outcome, remedy: remedy2, workflowHint, details, output, related = [] } = problem;
  const canBeFollowed = (sentence) => [...sentence.matchAll(QUOTED_OR_SETTING)].every(([, setting]) => !setting || wording.nameOf(setting));
  const advice = remedy2.split(/(?<=[.?]) (?=[A-Z{])/).filter(canBeFollowed);
  const sentences = [cause, outcome, ...advice, wording.isWorkflow && workflowHint, details].filter(Boolean);
  const text = spellSettings(sentences.join(" "), wording);
  const others = related.map((other) => render(other, wording));
  return [output ? `${text} The plugin said:
${output}` : text, ...others].join("\n");
}

// src/log.ts
init_text();
function createLog(output) {
  const secrets = /* @__PURE__ */ new Set();
  const redact = (text) => hide(text, secrets);
  let origins = {};
  const wording = {
    isWorkflow: output.isWorkflow,
    nameOf(setting) {
      const origin = origins[setting]?.origin;
      return origin && origin !== `{${setting}}` ? origin : output.nameOf(setting);
    }
  };
  function format(message) {
    const text = typeof message === "string" ? spellSettings(message, wording) : render(message, wording);
    return redact(escapeCommands(redact(text)));
  }
  return {
    debug: (message) => output.debug(format(message)),
    info: (message) => output.info(format(message)),
    notice: (message) => output.notice(format(message)),
    warn: (problem) => output.warn(format(problem)),
    error: (problem) => output.error(format(problem)),
    format,
    progress: output.progress,
    redact,
    nameSettings(given) {
      origins = given;
    },
    secret(value) {
      for (const line of splitList(value, /[\r\n]/)) {
        if (!isMaskable(line) || secrets.has(line)) continue;
        secrets.add(line);
        output.mask(line);
      }
    }
  };
}
function hide(text, secrets) {
  return [...secrets].filter((secret) => text.includes(secret)).sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}
function isMaskable(text) {
  return text.length >= 8 && !/^[A-Za-z][a-z]{0,9}$/.test(text) && !text.startsWith("-----");
}
function escapeCommands(text) {
  return withoutControlCharacters(text).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replace(/##(?=\w{0,12}\[)/g, "## ");
}
function withoutControlCharacters(text) {
  return text.replace(new RegExp("\\p{Cc}\\[[\\d;]*m", "gu"), "").replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "?");
}

// src/kubeconfig/secrets.ts
init_url();
init_text();
var SECRET_NAME = /(secret|token|pass(word|wd|phrase)?|(access|api|private|secret)[-_]?key|key-?data)$/i;
function maskEntry(entry, log2) {
  const { exec, "auth-provider": provider } = entry;
  const secrets = secretsInFields(entry);
  if (isFields(provider) && isFields(provider.config)) secrets.push(...secretsInFields(provider.config));
  if (isFields(exec)) {
    const variables = Array.isArray(exec.env) ? exec.env.filter(isFields) : [];
    secrets.push(...variables.flatMap(({ name, value }) => secretsInFields({ [String(name)]: value })));
    secrets.push(...secretsInArgs(Array.isArray(exec.args) ? exec.args.map(String) : []));
  }
  secrets.forEach(log2.secret);
  for (const address of [entry.server, entry["proxy-url"]]) {
    const url = typeof address === "string" && address.includes("@") && parseUrl(address);
    if (url) authorizationOfUrl(url, log2);
  }
}
function secretsInFields(fields) {
  return Object.entries(fields).flatMap(
    ([name, value]) => typeof value === "string" && SECRET_NAME.test(name) ? value : []
  );
}
function secretsInArgs(args) {
  return args.flatMap((arg, index) => {
    const [, flag, value = args[index + 1]] = /^(-[^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    return flag && !value?.startsWith("--") ? secretsInFields({ [flag]: value }) : [];
  });
}
var SHORTEST_SCRUBBED = 4;
var MOST_STDOUT_WORDS = 500;
function scrubStderr({ stdout, stderr }, args, env) {
  const printed = stdout.match(/[^\s"'\\]{12,}/g)?.slice(0, MOST_STDOUT_WORDS) ?? [];
  const secrets = [...secretsInFields(env), ...secretsInArgs(args), ...printed].flatMap((secret) => splitList(secret, "\n")).filter((secret) => secret.length >= SHORTEST_SCRUBBED);
  return hide(stderr, secrets).replace(/(:\/\/)[^\s/]{1,2000}@/g, "$1***@").replace(/((?:token|secret|password|KeyData)\\?"\s?:\s?\\?"|\bBearer (?=\S{12}))[^"\n]+/gi, "$1***");
}

// src/kubeconfig/load.ts
var KINDS = ["cluster", "user", "context"];
var PATH_FIELDS = ["certificate-authority", "client-certificate", "client-key", "tokenFile"];
async function loadKubeconfig(sources, host, log2) {
  const merged = {
    cluster: /* @__PURE__ */ new Map(),
    user: /* @__PURE__ */ new Map(),
    context: /* @__PURE__ */ new Map(),
    currentContext: "",
    files: [],
    definedIn: { cluster: /* @__PURE__ */ new Map(), user: /* @__PURE__ */ new Map(), context: /* @__PURE__ */ new Map() },
    repaired: []
  };
  for (const source of sources) {
    const [text, label, directory] = "path" in source ? [readText(source.path, "the kubeconfig", LIMITS.kubeconfigBytes), source.path, (0, import_node_path9.dirname)(source.path)] : [source.text, "given as text", host.cwd];
    const refuse2 = (cause, remedy2) => failure("kubeconfig", `Cannot read the kubeconfig ${label}: ${cause}.`, remedy2);
    const parsed = await parseKubeconfig(text, `the kubeconfig ${label}`);
    if (parsed.isRepaired) merged.repaired.push(label);
    const file = parsed.file ?? {};
    if (!isFields(file) || (file.kind || "Config") !== "Config" || (file.apiVersion || "v1") !== "v1") {
      throw refuse2(
        "it is not a kubeconfig (apiVersion v1, kind Config)",
        "Check that it is the right file, and is not base64."
      );
    }
    const place = "path" in source ? source.path : source.isContent ? "the given kubeconfig" : "this pod";
    merged.files.push(place);
    for (const kind of KINDS) {
      for (const [name, entry] of entriesOf(file, kind, refuse2)) {
        maskEntry(entry, log2);
        memo(merged.definedIn[kind], name, () => []).push(place);
        if (!merged[kind].has(name)) merged[kind].set(name, withAbsolutePaths(entry, directory, host));
      }
    }
    const current = file["current-context"] ?? "";
    if (typeof current !== "string") throw refuse2("current-context is not text", "Put it in quotes.");
    merged.currentContext ||= current;
  }
  return merged;
}
function entriesOf(file, kind, refuse2) {
  const list = file[`${kind}s`] ?? [];
  if (!Array.isArray(list)) throw refuse2(`${kind}s is not a list`, `Start each entry with "- ".`);
  const entries = /* @__PURE__ */ new Map();
  for (const item of list.filter((value) => value !== null)) {
    const [name, entry] = isFields(item) ? [item.name ?? "", item[kind] ?? {}] : [""];
    if (!isFields(entry)) {
      throw refuse2(`an entry of ${kind}s is malformed`, `Give it a name and a ${kind} with fields.`);
    }
    if (typeof name !== "string")
      throw refuse2(
        `the name of a ${kind} is not text`,
        "Put it in quotes: YAML reads 123 as a number, and on, off, yes and no as booleans."
      );
    if (entries.has(name)) {
      throw refuse2(`it defines the ${kind} ${quote(name)} twice`, `Remove or rename one.`);
    }
    entries.set(name, entry);
  }
  return entries;
}
function withAbsolutePaths(entry, directory, host) {
  const result = { ...entry };
  for (const field of PATH_FIELDS) {
    const path4 = entry[field];
    if (path4 && typeof path4 === "string" && !(0, import_node_path9.isAbsolute)(path4)) result[field] = (0, import_node_path9.resolve)(directory, path4);
  }
  const { exec } = entry;
  const separator = host.os === "windows" ? "\\" : "/";
  if (isFields(exec) && typeof exec.command === "string" && exec.command.includes(separator)) {
    result.exec = { ...exec, command: (0, import_node_path9.resolve)(directory, exec.command) };
  }
  return result;
}

// src/kubeconfig/export.ts
function exportKubeconfig(config, currentContext, host) {
  const lists = KINDS.map((kind) => [
    `${kind}s`,
    [...config[kind]].map(([name, entry]) => ({ name, [kind]: entry }))
  ]);
  const path4 = (0, import_node_path10.join)(makeTempDir(host), "kubeconfig");
  const header = { apiVersion: "v1", kind: "Config", "current-context": currentContext };
  writeJson(path4, { ...header, ...Object.fromEntries(lists) }, 384);
  return path4;
}

// src/kubeconfig/later-steps.ts
init_errors();
init_url();

// src/policy/step/later-steps.ts
init_constraint();

// src/policy/versions/messages.ts
init_collections();
init_text();
init_constraint();
init_version();

// src/policy/versions/window.ts
init_constraint();
var LAST_V1ALPHA1_MINOR = 23;
var FIRST_KUBERC_MINORS = /* @__PURE__ */ new Map([
  ["v1alpha1", 34],
  ["v1beta1", 34],
  ["v1", 38]
]);
function serversOf(cluster) {
  return [cluster, ...cluster.otherServers ?? []];
}
function reportedVersions(cluster) {
  return serversOf(cluster).map(({ reported }) => reported);
}
function serverVersions(clusters) {
  return clusters.flatMap(serversOf).map(({ version: version2 }) => version2);
}
function windowOf(clusters, maxSkew) {
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  for (const cluster of clusters) {
    const minors = serverVersions([cluster]).map(({ minor }) => minor);
    const [oldest, newest] = [Math.min(...minors), Math.max(...minors)];
    const skew2 = oldest === newest ? maxSkew : 1;
    low = Math.max(low, newest - skew2);
    high = Math.min(high, oldest + skew2, cluster.legacyPlugin ? LAST_V1ALPHA1_MINOR : high);
  }
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}
function supports(minor, cluster, maxSkew) {
  return windowOf([cluster], maxSkew).includes(minor);
}
function rankedWindow(clusters, maxSkew, constraint2) {
  const servers = clusters.flatMap(serversOf);
  const skewWarnings = (minor) => servers.filter(({ binaryMinor }) => binaryMinor !== void 0 && binaryMinor - minor > 1).length;
  const distance = (minor) => constraint2.latest ? 0 : Math.max(...servers.map(({ version: version2 }) => Math.abs(version2.minor - minor)));
  return windowOf(clusters, maxSkew).filter((minor) => patchBounds(constraint2, minor)).sort((a, b) => skewWarnings(a) - skewWarnings(b) || distance(a) - distance(b) || b - a);
}
var MAINTAINED_MINORS = 3;
function maintainedMinors(newest) {
  return [newest - 1, newest, newest - 2].filter((minor) => minor >= 0);
}

// src/policy/versions/messages.ts
var versions = (list) => listOf(unique(list.map(formatVersion)));
function clusterVersions(clusters) {
  const stops = clusters.some(({ upgradeStop }) => upgradeStop) ? " (with the upgrade's stops)" : "";
  return versions(serverVersions(clusters)) + stops;
}
function oneOf(minors) {
  return formatMinors(minors).replace(/, ([^,]+)$/, " or $1");
}
function nameOfContext(context) {
  return context ? `context ${quote(context)}` : "the cluster";
}
function aboutServers(cluster) {
  const name = nameOfContext(cluster.context);
  const notes = [];
  if (cluster.otherServers?.length) {
    const found = listOf(reportedVersions(cluster));
    notes.push(`The servers of ${name} differ, as during an upgrade: ${found}. kubectl must fit them all.`);
  }
  for (const { version: version2, binaryMinor } of serversOf(cluster)) {
    if (binaryMinor === void 0) continue;
    notes.push(
      `The server of ${name} is ${formatMinor(binaryMinor)} and emulates ${formatMinor(version2.minor)}, so it counts as ${formatMinor(version2.minor)}.`
    );
  }
  return notes;
}
function aboutWindow({ clusters, minors }, constraint2) {
  const limit = constraint2.text && ` and ${describeConstraint(constraint2)}`;
  return `kubectl minors that fit ${clusterVersions(clusters)}${limit}, best first: ${minors.map(formatMinor).join(", ")}.`;
}
function emptyWindow(clusters, minors, { constraint: constraint2, strict }) {
  if (minors.length > 0) {
    return {
      code: "empty-window",
      cause: `${describeConstraint(constraint2)} does not fit ${clusters.length > 1 ? "clusters" : "cluster"} ${clusterVersions(clusters)}: kubectl must be ${oneOf(minors)}.`,
      remedy: `Remove or change {version} or {version-file}${strict ? "" : ", or set {allow-unsupported} to use it anyway"}.`
    };
  }
  if (!clusters.some(({ legacyPlugin }) => legacyPlugin)) {
    return {
      code: "empty-window",
      cause: `No kubectl fits all the servers behind one address, which are ${clusterVersions(clusters)}.`,
      remedy: "Check that the load balancer leads to one cluster only. Or set {cluster-version}."
    };
  }
  return {
    code: "empty-window",
    cause: `No kubectl fits ${clusterVersions(clusters)}: the credential plugin of context ${listOf(clusters.map(({ context }) => quote(context)))} uses v1alpha1, which ended with kubectl ${formatMinor(LAST_V1ALPHA1_MINOR)}.`,
    remedy: "Update the plugin and write the kubeconfig again, so that its exec apiVersion is v1beta1 or v1."
  };
}

// src/policy/step/later-steps.ts
function noticeForLaterSteps(chosen, later, { dispatch }) {
  if (later && chosen.servers.includes(later.server)) return void 0;
  const goesTo = later ? `goes to ${nameOfContext(later.context)} (${later.server})` : "has no cluster";
  if (dispatch) {
    return `{kubeconfig} and {context} apply only to this step. In later steps, plain kubectl ${goesTo}. To use the cluster that this step chose, set {export-kubeconfig} to true. Or give each call --context, and --kubeconfig for another file.`;
  }
  if (later) {
    return `In later steps, plain kubectl ${goesTo}, which is not the cluster that this kubectl was chosen for. To send them to the chosen one, set {export-kubeconfig} to true.`;
  }
  if (!chosen.isContent) return void 0;
  return "Later steps have no kubeconfig: the input is only for this step. To give it to them, set {export-kubeconfig} to true.";
}
function endOfEarlierDispatch(earlier, { dispatch, strict }) {
  if (!earlier) return void 0;
  const lacking = [...dispatch ? [] : ["dispatch"], ...earlier.strict && !strict ? ["strict"] : []];
  if (lacking.length === 0) return void 0;
  const inputs = lacking.join(" and ");
  return {
    code: "usage",
    cause: `An earlier step of this job set up kubectl with ${inputs}, and this step does not.`,
    outcome: `This ends ${inputs} for the rest of the job.`,
    remedy: `Set ${inputs} to true in this step too, or remove this step. It may be inside a composite action.`
  };
}
function adviceForLaterLogin({ constraint: constraint2, dispatch }, isPod2) {
  if (dispatch || isLimited(constraint2)) return void 0;
  const inPod = isPod2 ? " For the cluster that this runner is a pod of, set `kubeconfig: in-cluster`." : "";
  return {
    level: constraint2.latest ? "info" : "notice",
    text: `No cluster is known yet, so this kubectl may not fit yours. If a later step logs in to a cluster, set \`dispatch: true\` or move this step after it.${inPod}`
  };
}

// src/kubeconfig/later-steps.ts
init_files();

// src/kubeconfig/connection.ts
init_errors();
init_proxy_rules();
init_tls();
init_url();
init_text();

// src/kubeconfig/entry-reader.ts
init_collections();
init_errors();
init_files();
var isText = (value) => typeof value === "string";
var isTexts = (value) => Array.isArray(value) && value.every(isText);
var isEntries = (value) => Array.isArray(value) && value.every(isFields);
function readerOf(raw, owner, within = "") {
  const refuse2 = (cause, remedy2) => failure("kubeconfig", `The kubeconfig's ${owner} cannot be used: ${cause}.`, remedy2);
  function typed(field, is, remedy2) {
    const value = raw[field] ?? void 0;
    if (value === void 0 || is(value)) return value;
    throw refuse2(`${within}${field} has the wrong type`, remedy2);
  }
  const text = (field) => typed(field, isText, "Put it in quotes.") || void 0;
  function file(field) {
    const path4 = text(field);
    return path4 && readText(path4, `the ${field} of ${owner},`);
  }
  function refuseRedacted(field) {
    if (!["REDACTED", "DATA+OMITTED"].includes(text(field) ?? "")) return;
    throw refuse2(`\`kubectl config view\` has hidden its ${field}`, "Run that command again with --raw.");
  }
  return {
    raw,
    refuse: refuse2,
    refuseRedacted,
    text,
    file,
    flag: (field) => typed(field, (value) => typeof value === "boolean", "Write true or false, with no quotes.") ?? false,
    texts: (field) => typed(field, isTexts, "Give a list, and put numbers, yes and no in quotes.") ?? [],
    child(field) {
      const fields = typed(field, isFields, "Give it fields.");
      return fields && readerOf(fields, owner, `${within}${field}.`);
    },
    children: (field) => (typed(field, isEntries, "Give a list of entries.") ?? []).map(
      (item, index) => readerOf(item, owner, `${within}${field}[${index}].`)
    ),
    pem(field) {
      const data = text(`${field}-data`)?.replace(/[\r\n]/g, "");
      if (data === void 0) return file(field);
      refuseRedacted(`${field}-data`);
      if (text(field)) throw refuse2(`it has both ${field} and ${field}-data`, `Remove one.`);
      if (!/^[A-Za-z0-9+/]*={0,2}$/.test(data) || data.length % 4 !== 0) {
        throw refuse2(`${field}-data is not base64`, "Copy it again, whole.");
      }
      return decodeText(Buffer.from(data, "base64"));
    }
  };
}

// src/kubeconfig/user.ts
init_collections();
init_errors();
init_tls();
init_url();
var EXEC_GROUP = "client.authentication.k8s.io";
var LEGACY_EXEC_VERSION = `${EXEC_GROUP}/v1alpha1`;
var EXEC_VERSIONS = [`${EXEC_GROUP}/v1`, `${EXEC_GROUP}/v1beta1`, LEGACY_EXEC_VERSION];
var OIDC_MARGIN_MS = 1e4;
function readUser(user, log2) {
  const exec = user.child("exec");
  if (exec && user.child("auth-provider")) {
    throw user.refuse("it has both exec and auth-provider", "Remove auth-provider.");
  }
  return {
    authorization: readAuthorization(user, log2),
    identity: readIdentity(user, log2),
    plugin: exec && readPlugin(exec),
    impersonation: readImpersonation(user),
    authProvider: user.child("auth-provider")?.text("name"),
    needsOidcRefresh: needsOidcRefresh(user)
  };
}
function oidcConfigOf(user) {
  const provider = user.child("auth-provider");
  return provider?.text("name") === "oidc" ? provider.child("config") : void 0;
}
function needsOidcRefresh(user) {
  const config = oidcConfigOf(user);
  if (!config?.text("refresh-token") || ["token", "tokenFile", "username"].some(user.text)) return false;
  const token = config.text("id-token");
  if (!token) return true;
  const claims = parseJsonObject(Buffer.from(token.split(".")[1] ?? "", "base64url").toString());
  return claims !== void 0 && Number(claims.exp ?? 0) * 1e3 < Date.now() + OIDC_MARGIN_MS;
}
function readAuthorization(user, log2) {
  const [inline, username, password] = ["token", "username", "password"].map(user.text);
  if (inline && (username || password)) {
    throw user.refuse("it has both a token and a username or password", "Remove one.");
  }
  user.refuseRedacted("password");
  if (username) return basicAuthorization(username, password ?? "", log2);
  const readFile = () => user.file("tokenFile")?.trim();
  const fromFile = inline ? bestEffort(readFile) : readFile();
  if (fromFile === "" && !inline) throw user.refuse("its tokenFile is empty", "Write the token into it.");
  if (!fromFile) user.refuseRedacted("token");
  const token = fromFile || inline || oidcConfigOf(user)?.text("id-token");
  if (!token) return void 0;
  log2.secret(token);
  if (!isHeaderValue(token)) {
    throw user.refuse("its token has a line break or another character that HTTP cannot carry", "Remove it.");
  }
  return `Bearer ${token}`;
}
function readIdentity(user, log2) {
  const cert = user.pem("client-certificate");
  if (cert === void 0) return void 0;
  const key = user.pem("client-key");
  if (key === void 0) throw user.refuse("it has a client certificate but no client-key", "Add the key.");
  log2.secret(key);
  const identity = identityOf(cert, key);
  if (!identity) {
    throw user.refuse(
      "its client certificate and key are not a matching, unencrypted PEM pair",
      "Get the kubeconfig again."
    );
  }
  return identity;
}
function readPlugin(exec) {
  const [apiVersion = "", command, mode] = ["apiVersion", "command", "interactiveMode"].map(exec.text);
  if (!command) throw exec.refuse("its exec has no command", "Name the credential plugin.");
  if (!EXEC_VERSIONS.includes(apiVersion)) {
    throw exec.refuse(`its exec apiVersion is missing or unknown`, `Use ${EXEC_VERSIONS[1]} or /v1.`);
  }
  if (mode ? !["Never", "IfAvailable", "Always"].includes(mode) : apiVersion === EXEC_VERSIONS[0]) {
    throw exec.refuse("its exec interactiveMode is missing or unknown", "Set it to Never or IfAvailable.");
  }
  const env = exec.children("env").map((variable) => [variable.text("name"), variable.text("value") ?? ""]);
  if (env.some(([name]) => !name)) throw exec.refuse("an entry of its exec env has no name", "Give it one.");
  return {
    apiVersion,
    command,
    args: exec.texts("args"),
    env: Object.fromEntries(env),
    installHint: exec.text("installHint"),
    interactiveMode: mode ?? "IfAvailable",
    provideClusterInfo: exec.flag("provideClusterInfo")
  };
}
function readImpersonation(user) {
  const headers = {};
  const add = (name, values) => {
    const encoded = values.flatMap((value) => value ? Buffer.from(value).toString("latin1") : []);
    if (encoded.length > 0) headers[`impersonate-${name}`] = encoded;
  };
  add("user", [user.text("as")]);
  add("uid", [user.text("as-uid")]);
  add("group", user.texts("as-groups"));
  const extra = user.child("as-user-extra");
  for (const key of Object.keys(extra?.raw ?? {})) {
    const name = encodeURIComponent(key).replaceAll("(", "%28").replaceAll(")", "%29");
    add(`extra-${name}`, extra?.texts(key) ?? []);
  }
  if (Object.keys(headers).length > 0 && !user.text("as")) {
    throw user.refuse("it has as-uid, as-groups or as-user-extra without as", "Add as.");
  }
  return headers;
}

// src/kubeconfig/connection.ts
function namesOf(config, name, overrides = {}) {
  const context = readerOf(config.context.get(name) ?? {}, `context ${quote(name)}`);
  return {
    clusterName: overrides.clusterName ?? context.text("cluster") ?? "",
    userName: overrides.userName ?? context.text("user") ?? ""
  };
}
function connectionOf(config, name, log2, overrides = {}) {
  const label = `context ${quote(name)}`;
  const { clusterName, userName } = namesOf(config, name, overrides);
  if (!config.cluster.has(clusterName) && !overrides.cluster?.server) {
    throw failure(
      "kubeconfig",
      `The kubeconfig's ${label} uses the cluster ${quote(clusterName)}, which it does not define.`,
      `Add it, or correct the name. Known clusters: ${listOf([...config.cluster.keys()].map(quote))}.`
    );
  }
  const cluster = readerOf(
    { ...config.cluster.get(clusterName), ...overrides.cluster },
    `cluster ${quote(clusterName)} of ${label}`
  );
  const user = readUser(
    readerOf({ ...config.user.get(userName), ...overrides.user }, `user ${quote(userName)} of ${label}`),
    log2
  );
  const url = readServer(cluster);
  const server = baseOf(url);
  const secure = server.protocol === "https:";
  const trust = readTrust(cluster, secure);
  const { authorization, identity } = secure ? user : {};
  const plugin = secure && !authorization && !identity ? user.plugin : void 0;
  return {
    server,
    trust,
    proxy: readProxy(cluster),
    authorization: authorizationOfUrl(url, log2) ?? authorization,
    identity,
    plugin,
    impersonation: user.impersonation,
    authProvider: user.authProvider,
    needsOidcRefresh: secure && user.needsOidcRefresh,
    userExists: config.user.has(userName),
    clusterInfo: plugin?.provideClusterInfo ? clusterInfo(cluster, trust) : void 0,
    legacyPlugin: secure && user.plugin?.apiVersion === LEGACY_EXEC_VERSION
  };
}
function serverOf(config, name) {
  const cluster = config.cluster.get(namesOf(config, name).clusterName);
  return baseOf(readServer(readerOf(cluster ?? {}, `context ${quote(name)}`)));
}
function baseOf({ origin, pathname }) {
  return new URL(origin + pathname.replace(/\/+/g, "/").replace(/\/$/, ""));
}
function readServer(cluster) {
  const text = cluster.text("server");
  if (!text) throw cluster.refuse("it has no server", "Add its URL.");
  const url = parseServer(text);
  if (!url) throw cluster.refuse("its server is not a URL", "Write it as https://host:port.");
  return url;
}
function parseServer(text) {
  const bare = !text.includes("://");
  const url = parseUrl(bare ? `http://${text}` : text);
  return url && /^https?:$/.test(url.protocol) && (!bare || url.pathname === "/") ? url : void 0;
}
function readTrust(cluster, secure) {
  const pem = cluster.pem("certificate-authority");
  const insecure = cluster.flag("insecure-skip-tls-verify");
  const ca = pem ? certificatesIn(pem).join("\n") : void 0;
  if (secure && pem !== void 0 && insecure) {
    throw cluster.refuse("it has both a certificate authority and insecure-skip-tls-verify", "Remove one.");
  }
  if (secure && ca === "") {
    throw cluster.refuse("its certificate authority holds no PEM certificate", "Get the kubeconfig again.");
  }
  return { ca: ca || void 0, insecure, serverName: cluster.text("tls-server-name") };
}
function readProxy(cluster) {
  const text = cluster.text("proxy-url");
  const proxy = text ? parseProxy(text, ["http", "https", "socks5"]) : void 0;
  if (text && !proxy) {
    throw cluster.refuse(
      "its proxy-url is not valid",
      "Use http://, https:// or socks5://, and percent-encode a password."
    );
  }
  return proxy;
}
function clusterInfo(cluster, { ca, insecure, serverName }) {
  const extension = cluster.children("extensions").find((item) => item.raw.name === "client.authentication.k8s.io/exec");
  return {
    server: cluster.text("server"),
    "tls-server-name": serverName,
    "insecure-skip-tls-verify": insecure || void 0,
    "certificate-authority-data": ca && Buffer.from(cluster.pem("certificate-authority") ?? "").toString("base64"),
    "proxy-url": cluster.text("proxy-url"),
    "disable-compression": cluster.flag("disable-compression") || void 0,
    config: extension?.raw.extension ?? null
  };
}

// src/kubeconfig/sources.ts
var import_node_path12 = require("node:path");
init_collections();
init_errors();
init_limits();

// src/policy/step/kubeconfig.ts
init_errors();
init_result();

// src/policy/step/messages.ts
init_errors();
init_limits();
init_version();
var SHOWN_FAILURES = 5;
var SKIP_THE_PROBE = "To choose without a probe, set {cluster-version}.";
function unsupported(releases, reason) {
  const outcome = `Using the unsupported kubectl ${versions(releases)}, because {allow-unsupported} is set.`;
  return { ...withOutcome(reason, outcome), remedy: remedyWhenUnsupported(reason) };
}
function remedyWhenUnsupported(reason) {
  return reason.code === "unavailable" ? reason.remedy : "For a kubectl that fits, remove {allow-unsupported} and any {version}.";
}
function tooFarApart(clusters, maxSkew) {
  return {
    code: "too-far-apart",
    cause: `No single kubectl fits ${clusterVersions(clusters)}: they are too far apart for {max-skew} ${maxSkew}.`,
    remedy: "Name fewer of them at a time, or set {fallback} to matrix."
  };
}
function severalKubectls(clusters, { maxSkew, dispatch }, releases, kubectls) {
  const { code, cause } = tooFarApart(clusters, maxSkew);
  const outcome = `Using ${versions(releases)} for them.`;
  if (dispatch && kubectls.length > 1) {
    return { code, cause, outcome, remedy: "Call plain kubectl, which with {dispatch} follows the context." };
  }
  return {
    code,
    cause,
    outcome,
    remedy: howToCall(kubectls),
    workflowHint: kubectls.length > 1 ? "With {dispatch}, plain kubectl follows the context." : void 0
  };
}
function kubectlsForUpgrade(releases, kubectls) {
  return `The upgrade's stops need kubectl ${versions(releases)}. ${howToCall(kubectls)}`.trim();
}
function howToCall(kubectls) {
  const names = kubectls.map(({ release }) => `kubectl${formatMinor(release.minor)}`);
  return names.length > 1 ? `Call them as ${names.join(", ")}; plain kubectl is the first cluster's.` : "";
}
var EMPTY_FLEET = {
  code: "no-cluster",
  cause: "The fleet has no cluster.",
  remedy: "Set {kubeconfig} and {context}, or {cluster-version}."
};
var NO_CLUSTER = {
  code: "no-cluster",
  cause: "No kubeconfig names a cluster.",
  remedy: "Set {kubeconfig}, {cluster-version} or {version}.",
  workflowHint: "If a later step logs in, move this step after it, or use {dispatch} without {fallback}."
};
var NO_FALLBACK = "Stopping, because {fallback} is fail.";
function probesFailed(failures, outcome) {
  const [first, ...related] = failures.slice(0, SHOWN_FAILURES);
  const more = failures.length - SHOWN_FAILURES;
  if (more > 0) related.push({ code: "probe", cause: `${more} more contexts failed.`, remedy: "" });
  return { ...withOutcome(first, outcome), related };
}
function orSkipTheProbe(problem) {
  return { ...problem, remedy: `${problem.remedy} ${SKIP_THE_PROBE}` };
}
function answersNeeded(failures, { fallback }) {
  const outcome = fallback === "fail" ? NO_FALLBACK : "Stopping, because {upgrade-to} needs that version.";
  return orSkipTheProbe(probesFailed(failures, outcome));
}
var STOPPING_FOR_STRICT = "Stopping, because {strict} is set.";
function withRenewalCommand(problem, defaultKubectl) {
  if (problem.code !== "oidc-expired" || !defaultKubectl) return problem;
  const advice = `Under {strict}, plain kubectl would be refused, so run "${defaultKubectl.path} version" with the same kubeconfig and context.`;
  return { ...problem, remedy: `${problem.remedy} ${advice}` };
}
function strictNeedsAnswers(failures) {
  return probesFailed(failures, STOPPING_FOR_STRICT);
}
function strictNeedsCluster(missing) {
  const noCluster = {
    ...NO_CLUSTER,
    remedy: "Set {kubeconfig} or {cluster-version}.",
    workflowHint: "If a later step logs in, move this step after it, or set {dispatch} to true."
  };
  return withOutcome(missing?.problem ?? noCluster, STOPPING_FOR_STRICT);
}
function strictNeedsOneKubectl(clusters, maxSkew) {
  const isUpgrade = clusters.some(({ upgradeStop }) => upgradeStop);
  return {
    ...tooFarApart(clusters, maxSkew),
    outcome: STOPPING_FOR_STRICT,
    remedy: isUpgrade ? "Upgrade in smaller steps, or use {fallback} fail in place of {strict}." : "Name fewer of them at a time.",
    workflowHint: "With {dispatch}, each call gets the kubectl for its own cluster."
  };
}
function fallbackFailed(failures, reason) {
  return withFailedFallback(orSkipTheProbe(probesFailed(failures, "")), reason);
}
function withFailedFallback(problem, reason) {
  return withRelated(
    withOutcome(problem, "There is no kubectl to fall back to."),
    withLead("The fallback failed", reason)
  );
}
function someProbesFailed(clusters, failures) {
  return probesFailed(
    failures,
    `Continuing with the ${clusters - failures.length} of ${clusters} clusters that answered.`
  );
}
function allProbesFailed(releases, reason, failures) {
  const count = failures.length > 1 ? ` these ${failures.length} clusters` : "";
  const outcome = `Falling back to kubectl ${versions(releases.slice(0, 1))}, which may not fit${count}.`;
  const problem = orSkipTheProbe(probesFailed(failures, outcome));
  return { ...problem, details: `${problem.details ?? ""} ${reason}`.trim() };
}
function newestMinors({ latest }) {
  return latest?.status === "done" && latest.value.listed ? `the newest minors in the mirror's list of releases, which ends at ${formatVersion(latest.value)} and may be out of date` : "the three minors that Kubernetes maintains";
}
function tooManyRows(rows) {
  return {
    code: "limit",
    cause: `The matrix has ${rows} rows, and GitHub runs at most ${LIMITS.matrixRows} jobs from one.`,
    remedy: "Name fewer contexts, or use kubectl-versions."
  };
}
var UPGRADE_NEEDS_CLUSTER = {
  code: "upgrade",
  cause: "{upgrade-to} needs the version that the cluster has now.",
  remedy: "Set {kubeconfig} or {cluster-version}."
};
function downgrade(cluster, goal) {
  return {
    code: "upgrade",
    cause: `{upgrade-to} ${formatVersion(goal)} is below the cluster's ${formatVersion(cluster)}, and Kubernetes cannot be downgraded.`,
    remedy: "Name a later version, or remove {upgrade-to}."
  };
}
function stopNotPublished(stop, goal) {
  const missing = stop.patch === void 0 ? `release of ${formatMinor(stop.minor)}` : formatVersion(stop);
  return {
    code: "upgrade",
    cause: `Cannot plan the upgrade to ${formatVersion(goal)}: the mirror names no ${missing}.`,
    remedy: "Check that {upgrade-to} is published, that the mirror is up to date, and that its stable-1.X.txt may be read."
  };
}

// src/policy/step/kubeconfig.ts
var EMPTY_KUBECONFIG = {
  code: "no-cluster",
  cause: "{kubeconfig} is empty, as it is when a secret or a variable is missing or misspelt."
};
var MISSING_SECRET = {
  ...EMPTY_KUBECONFIG,
  remedy: "Check the name of the secret or variable.",
  workflowHint: "A pull request from a fork gets no secrets."
};
function refusalOfEmptyKubeconfig({
  kubeconfigIsEmpty,
  strict
}) {
  return kubeconfigIsEmpty && strict ? withOutcome(MISSING_SECRET, STOPPING_FOR_STRICT) : void 0;
}
function worksWithoutCluster({
  constraint: constraint2,
  dispatch
}) {
  return constraint2.text !== "" || dispatch;
}
function skipsDamagedKubeconfig(rules) {
  const isNamed = rules.kubeconfig !== void 0 || rules.kubeconfigIsEmpty || rules.contexts.length > 0;
  return !isNamed && rules.fallback !== "fail" && worksWithoutCluster(rules);
}
function skipsClosedFolder(rules, isNamedByVariable) {
  return !isNamedByVariable && rules.contexts.length === 0 && worksWithoutCluster(rules);
}
function mustExport({ exportKubeconfig: exportKubeconfig2, fallback }) {
  return exportKubeconfig2 && fallback === "fail";
}
function nothingToExport(rules) {
  return rules.kubeconfigIsEmpty && mustExport(rules) ? withOutcome(MISSING_SECRET, NO_FALLBACK) : void 0;
}
function useInsteadOfEmpty(context, rules) {
  const name = `${nameOfContext(context)} of this machine's default kubeconfig`;
  const problem = {
    ...EMPTY_KUBECONFIG,
    remedy: "Check its value, or set {kubeconfig} to auto if you mean that cluster."
  };
  if (mustExport(rules)) {
    return failed({
      ...problem,
      outcome: `Refused to export ${name} in its place, because {fallback} is fail.`
    });
  }
  return done({ ...problem, outcome: `Using ${name} instead.` });
}

// src/kubeconfig/sources.ts
init_files();
init_host();
init_text();
var VARIABLE = /\$[\w{(]|%\w+%/;
var SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount";
function defaultFiles(host) {
  return defaultPaths(homeOf(host), host).filter(mayExist);
}
function defaultPaths(home, host) {
  const { KUBECONFIG } = host.env;
  const paths = KUBECONFIG ? splitPaths(KUBECONFIG, host) : home ? [(0, import_node_path12.join)(home, ".kube", "config")] : [];
  return unique(paths.map((path4) => pathAsOpened(path4, host)));
}
function closedFolder(host) {
  const path4 = defaultFiles(host).find((file) => !statOf(file));
  if (!path4) return void 0;
  const cause = `Cannot look for the kubeconfig ${path4}: permission is denied.`;
  return {
    code: "no-cluster",
    cause,
    remedy: `Let this user enter its folders, or set ${host.env.KUBECONFIG ? "KUBECONFIG" : "HOME"} or {kubeconfig}.`
  };
}
function sourcesOf(input, host) {
  if (input === void 0) return defaultFiles(host).map((path4) => ({ path: path4 }));
  if (Buffer.byteLength(input) > LIMITS.kubeconfigBytes) {
    throw failure(
      "limit",
      `{kubeconfig} is ${overLimit(LIMITS.kubeconfigBytes)}.`,
      "Trim it to the contexts in use."
    );
  }
  const value = input.trim();
  if (value.toLowerCase() === "in-cluster") return [{ text: inCluster(host) }];
  const content = contentOf(input);
  if (content !== void 0) return [{ text: content, isContent: true }];
  const exists = (path4) => mayExist(resolvePath(path4, host));
  const paths = splitList(value, /[\r\n]/).flatMap((line) => splitPaths(line, host)).flatMap((path4) => exists(path4) ? [path4] : splitList(path4, ","));
  if (!paths.every(exists) && looksLikeDamagedSecret(value)) {
    throw failure(
      "kubeconfig",
      "{kubeconfig} is not the path of a file, nor a kubeconfig, nor the base64 of one. Its value is not shown, as it may be secret.",
      "Check that it was copied whole, and encoded no more than once."
    );
  }
  const unexpanded = paths.find((path4) => VARIABLE.test(path4) && !exists(path4));
  if (unexpanded) {
    throw failure(
      "kubeconfig",
      `{kubeconfig} has ${quote(unexpanded)}, which was not expanded.`,
      "Give the full path, or start it with ~."
    );
  }
  return unique(paths.map((path4) => resolvePath(path4, host))).map((path4) => ({ path: path4 }));
}
function contentOf(value) {
  if (looksLikeKubeconfig(value)) return dedent(decodeText(Buffer.from(value)));
  const packed = value.replace(/^ *```\w*$|[\s"']/gm, "");
  const decoded = /^[\w+/-]+={0,2}$/.test(packed) ? decodeText(Buffer.from(packed, "base64")) : "";
  return looksLikeKubeconfig(decoded) ? dedent(decoded) : void 0;
}
function looksLikeDamagedSecret(value) {
  const withoutCommitIds = /[/\\]/.test(value) ? value.replace(/\b[0-9a-f]{40}\b/g, "") : value;
  return /[A-Za-z0-9+=]{40}|:\s/.test(withoutCommitIds);
}
function mayHoldSecret(value) {
  return contentOf(value) !== void 0 || looksLikeDamagedSecret(value);
}
function missingFiles(host) {
  return splitPaths(host.env.KUBECONFIG ?? "", host).filter((path4) => !mayExist(pathAsOpened(path4, host)));
}
function whyNoCluster(inputIsEmpty, hasClusters, host) {
  const found = (cause2, remedy2, mayComeLater = false) => ({
    problem: { code: "no-cluster", cause: `${cause2}.`, remedy: remedy2 },
    mayComeLater
  });
  if (inputIsEmpty) return { problem: MISSING_SECRET, mayComeLater: false };
  const { KUBECONFIG = "" } = host.env;
  const missing = missingFiles(host);
  if (missing.length > 0 && mayHoldSecret(KUBECONFIG)) {
    return found(
      "KUBECONFIG seems to hold the content of a kubeconfig, and not a path",
      "Write it to a file and name that. Or give it as {kubeconfig}."
    );
  }
  const unexpanded = missing.find((path4) => path4.startsWith("~") || VARIABLE.test(path4));
  if (unexpanded) {
    return found(
      `KUBECONFIG has ${quote(unexpanded)}, which was not expanded`,
      "Give the full path: only a shell expands ~ and variables."
    );
  }
  if (hasClusters) {
    return found("The kubeconfig has no current-context", "Set {context}, or make a context current.", true);
  }
  if (!KUBECONFIG) return void 0;
  const cause = missing.length > 0 ? `${listOf(missing.map(quote))}, which does not exist` : "no file that has a cluster";
  return found(`KUBECONFIG names ${cause}`, "Check the path, and log in to the cluster first.", true);
}
function isPod({ env }) {
  return Boolean(env.KUBERNETES_SERVICE_HOST && env.KUBERNETES_SERVICE_PORT) && isFile(`${SERVICE_ACCOUNT}/token`);
}
function inCluster({ env }) {
  const { KUBERNETES_SERVICE_HOST: address, KUBERNETES_SERVICE_PORT: port } = env;
  if (!address || !port) {
    throw failure(
      "kubeconfig",
      "{kubeconfig} is in-cluster, but KUBERNETES_SERVICE_HOST and KUBERNETES_SERVICE_PORT are not set, so this is not a pod.",
      "Run the job in the cluster, or give a kubeconfig."
    );
  }
  const name = "in-cluster";
  const server = `https://${address.includes(":") ? `[${address}]` : address}:${port}`;
  return JSON.stringify({
    "current-context": name,
    contexts: [{ name, context: { cluster: name, user: name } }],
    clusters: [{ name, cluster: { server, "certificate-authority": `${SERVICE_ACCOUNT}/ca.crt` } }],
    users: [{ name, user: { tokenFile: `${SERVICE_ACCOUNT}/token` } }]
  });
}

// src/kubeconfig/later-steps.ts
async function checkLaterSteps({ config, contexts: contexts2, isContent }, settings, host, log2) {
  const servers = contexts2.flatMap((context) => destinationOf(config, context)?.server ?? []);
  const currentOf = (sources) => loadKubeconfig(sources, host, log2).then(destinationOf, () => void 0);
  let later = settings.kubeconfig === void 0 ? destinationOf(config) : await currentOf(
    defaultFiles(host).filter(isFile).map((path4) => ({ path: path4 }))
  );
  if (!later && isPod(host)) later = await currentOf(sourcesOf("in-cluster", host));
  const notice2 = noticeForLaterSteps({ servers, isContent }, later, settings);
  if (notice2) log2.notice(notice2);
}
function destinationOf(config, context = config.currentContext) {
  const server = bestEffort(() => serverOf(config, context));
  return server && { context, server: displayUrl(server) };
}

// src/policy/facts.ts
init_result();
function isKnown(cluster) {
  return "version" in cluster;
}
function planner(decide) {
  return (facts) => {
    const messages = { notes: [], warnings: [] };
    const decided = decide(facts, messages);
    const result = orWaitForLatest(decided, facts);
    return { ...result, notes: messages.notes, warnings: result === decided ? messages.warnings : [] };
  };
}
function orWaitForLatest(result, { mirror: mirror2 }) {
  const mayStillAnswer = mirror2.latest?.status === "failed" && !mirror2.waitedForLatest;
  return result.status === "failed" && mayStillAnswer ? pending({ action: "read-latest", isNeeded: true }) : result;
}

// src/report/outputs.ts
init_verification();
init_version();
function outputsOf(decision, path4) {
  const { clusters, releases, kubectls, upgradePath } = decision;
  const [first] = clusters;
  return {
    "kubectl-version": formatVersion(releases[0]),
    "kubectl-path": path4,
    "cluster-version": first && isKnown(first) ? formatVersion(first.version) : "",
    supported: decision.supported,
    source: kubectls[0]?.source ?? "",
    verified: weakest(kubectls.map(({ verified = "none" }) => verified)) ?? "",
    "kubectl-versions": versionsOf(decision),
    matrix: { include: decision.rows },
    ...upgradePath && { "upgrade-path": upgradePath.map(formatVersion) }
  };
}
function versionsOf({ releases }) {
  return releases.toSorted(compareVersions).map(formatVersion);
}

// src/report/progress.ts
init_limits();
var LINE_EVERY_MS = 5e3;
function describeProgress({ label, bytes, total }) {
  const mib = (size) => (size / MIB).toFixed(1);
  return `Downloading ${label}: ${mib(bytes)}${total ? ` of ${mib(total)}` : ""} MiB`;
}
function progressLines(write) {
  let written = 0;
  return (progress) => {
    const due = Math.floor(progress.elapsedMs / LINE_EVERY_MS);
    if (!progress.done && due > written) write(describeProgress(progress));
    written = progress.done ? 0 : due;
  };
}

// src/action/main.ts
init_check();
init_definitions();

// src/settings/gather.ts
init_definitions();

// src/settings/kuberlr.ts
var import_node_path14 = require("node:path");
init_errors();
init_limits();
init_files();
init_host();
init_toml();
init_definitions();
var WHAT = "kuberlr's settings file";
async function readKuberlr(host) {
  const { env } = host;
  const home = homeOf(host);
  const usual = host.os === "windows" ? [env.APPDATA, env.PROGRAMDATA].flatMap(
    (folder) => folder ? (0, import_node_path14.join)(folder, "kuberlr", "kuberlr.conf") : []
  ) : ["/usr/etc/kuberlr.conf", "/etc/kuberlr.conf"];
  if (home) usual.push((0, import_node_path14.join)(home, ".kuberlr", "kuberlr.conf"));
  const named = env.KUBERLR_CFG ? [resolvePath(env.KUBERLR_CFG, host)] : [];
  const paths = [...usual.filter(statOf), ...named.filter(mayExist)];
  const files = await Promise.all(paths.map(async (path4) => ({ path: path4, table: await readToml(path4, WHAT) })));
  const found = {};
  for (const [name, { kuberlr: key, argument }] of SETTINGS) {
    if (!key) continue;
    const offer = (text, origin) => {
      if (text.trim()) found[name] = { text: argument ? text : goBoolean(text), origin, source: "kuberlr" };
      if (name === "timeout" && text.trim() === "0")
        found[name] = { text: String(LIMITS.seconds), origin, source: "kuberlr" };
    };
    for (const { path: path4, table: table2 } of files) {
      const value = Object.entries(table2).find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1] ?? "";
      if (typeof value === "object") {
        throw failure("file", `${key} in ${path4} is a list or a table.`, "Give it a single value.");
      }
      offer(String(value), `${key} in ${path4}`);
    }
    const variable = `KUBERLR_${key.toUpperCase()}`;
    offer(env[variable] ?? "", variable);
  }
  return found;
}
function goBoolean(text) {
  return /^\s*[1t]\s*$/i.test(text) ? "true" : /^\s*[0f]\s*$/i.test(text) ? "false" : text;
}

// src/settings/gather.ts
init_variables();
async function gatherSettings(inputs, host, log2, { only, stored } = {}) {
  const byInputs = givenByInputs(inputs);
  const variables = ourVariables(host);
  log2.secret(variables.KUBECTL_SKEW_MIRROR_TOKEN?.trim().split(" ").at(-1) ?? "");
  warnOfUnknownVariables(variables, log2);
  const stronger = { ...givenByVariables(variables, byInputs, byInputs.mirror?.text, only), ...byInputs };
  const weaker = { ...await readKuberlr(host), ...stored };
  if (stronger["version-file"]) delete weaker.version;
  return { ...weaker, ...stronger };
}
function givenByInputs(inputs) {
  const given = {};
  for (const [name, { azure = "" }] of SETTINGS) {
    if (inputs[azure]?.trim()) given[name] = { text: inputs[azure], origin: azure, source: "input" };
    const text = inputs[name];
    const counts = name === "kubeconfig" ? text !== void 0 : text?.trim();
    if (counts) given[name] = { text, origin: `{${name}}`, source: "input" };
  }
  if (isAzureTokenForAnotherMirror(inputs, given)) delete given["mirror-token"];
  return given;
}
function isAzureTokenForAnotherMirror(inputs, given) {
  const azureUrl = inputs.downloadBaseURL?.trim();
  if (!azureUrl || given["mirror-token"]?.origin !== "downloadAuthToken") return false;
  return azureUrl !== given.mirror?.text.trim();
}

// src/settings/settings.ts
init_signature();
init_constraint();
init_cache_dir();
init_mirror_address();
function settingsOf(values, host) {
  const { origins, trustedRoot, kubeconfigIsEmpty } = values;
  const constraint2 = values.version ?? ANY;
  return {
    kubeconfig: values.kubeconfig,
    kubeconfigIsEmpty,
    contexts: values.context ?? [],
    statedClusters: values["cluster-version"],
    constraint: constraint2,
    maxSkew: values["max-skew"],
    patch: values.patch,
    checkLatest: values["check-latest"] || constraint2.latest === true,
    mirrors: withMirrorToken(values),
    checksum: values.checksum,
    signature: values.signature,
    signer: values.signer ?? KUBERNETES_SIGNER,
    signerIsSet: values.signer !== void 0,
    trustedRoot,
    allowDownload: values["allow-download"],
    allowUnsupported: values["allow-unsupported"],
    // On Windows the default would be \usr\bin, which any user can create.
    systemPath: host.os === "windows" && !origins["system-path"] ? [] : values["system-path"],
    platform: { os: host.os, arch: values.architecture ?? host.arch },
    ...locateCache(values["cache-dir"], host),
    mode: values.mode,
    fallback: values.fallback,
    strict: values.strict,
    upgradeTo: values["upgrade-to"],
    timeoutMs: values.timeout,
    timeoutIsSet: origins.timeout !== void 0 && origins.timeout.source !== "kuberlr",
    waitMs: values.wait,
    downloadTimeoutMs: values["download-timeout"],
    exportKubeconfig: values["export-kubeconfig"],
    dispatch: values.dispatch,
    verbose: values.verbose
  };
}
function withMirrorToken({ mirror: mirrors2, "mirror-token": mirrorToken2 }) {
  const [first, ...others] = mirrors2;
  if (!mirrorToken2 || !first || first.label === DEFAULT_MIRROR) return mirrors2;
  return [{ ...first, mirrorToken: mirrorToken2 }, ...others];
}

// src/action/main.ts
init_values();

// src/setup.ts
init_collections();

// src/policy/step/plan.ts
init_collections();
init_errors();
init_limits();

// src/policy/choice/choose.ts
init_errors();
init_result();
init_version();

// src/policy/choice/messages.ts
init_constraint();
init_platform();
init_version();
var NO_DOWNLOADS = {
  code: "mirror",
  cause: "The mirror was not asked, because {allow-download} is false.",
  remedy: "Allow downloads, or put a kubectl into {system-path} or the tool cache."
};
function neverBuilt(platform) {
  const first = firstBuild(platform);
  return {
    code: "mirror",
    cause: `Kubernetes has no build of kubectl for ${formatPlatform(platform)}${Number.isFinite(first) ? ` before ${formatMinor(first)}` : ""}.`,
    remedy: "Use another machine. Or set {architecture} to amd64, if this one can emulate it."
  };
}
function notOnMirror(tried, reason, { settings, mirror: mirror2 }) {
  const cause = `The mirror ${mirror2.name} ${reason ? "gave" : "has"} none of these for ${formatPlatform(settings.platform)}: ${versions(newestFirst(tried))}.`;
  const remedy2 = "Check the mirror's address, and that the version is published and has been copied there.";
  if (!reason) return { code: "mirror", cause, remedy: remedy2 };
  return { ...reason, code: "mirror", cause: `${reason.cause} ${cause}` };
}
function unavailable({ clusters, minors, constraint: constraint2 }, local, reason, { signature, mode }) {
  const needsSignature = signature === "require";
  const signed = needsSignature ? " with the required signature" : "";
  const limit = isLimited(constraint2) ? ` for ${describeConstraint(constraint2)}` : "";
  const fit = clusters.length > 0 && !constraint2.exact ? ` that fits cluster ${versions(clusters)} (${oneOf(minors)})` : "";
  const others = local.length > 0 ? `, only ${versions(local.map(({ release }) => release))}` : "";
  const lack = `This machine has no kubectl${signed}${limit + fit || " to use instead"}${others}.`;
  if (reason !== NO_DOWNLOADS) {
    const need = mode === "install" ? lack : limit + fit && `A kubectl${limit + fit} is needed.`;
    return { ...reason, code: "unavailable", cause: `${reason.cause} ${need}`.trim() };
  }
  const remedy2 = needsSignature ? "Allow downloads, say from a directory that sync has filled, or give a local kubectl's digest as {checksum}." : reason.remedy;
  return { code: "unavailable", cause: `${lack} ${reason.cause}`, remedy: remedy2 };
}

// src/policy/choice/reuse.ts
init_result();
init_version();

// src/policy/choice/candidates.ts
init_collections();
init_constraint();
init_version();
function downloadOrder(minor, listed, rules) {
  const { constraint: constraint2, patch, clusters } = rules;
  const bounds = patchBounds(constraint2, minor);
  if (!bounds) return [];
  if (constraint2.exact) return [constraint2.exact];
  const newest = listed.filter((release) => allows(constraint2, release)).slice(0, 3);
  const latest = listed.length > 0 ? newest.map((release) => release.patch) : [bounds.highest];
  const own = clusters.filter((cluster) => cluster.minor === minor).sort((a, b) => compareVersions(b, a)).map((cluster) => cluster.patch);
  const preferred = { latest: [...latest, ...own], cluster: own, zero: [] }[patch];
  return unique([...preferred, bounds.lowest]).flatMap((number) => number === void 0 ? [] : { minor, patch: number }).filter((release) => allows(constraint2, release));
}
function reuseOrder(releases, minors, constraint2) {
  const rank = ({ release }) => minors.indexOf(release.minor);
  const mayBeAllowed = ({ release, patchIsUnknown }) => patchIsUnknown ? patchBounds(constraint2, release.minor) !== void 0 : allows(constraint2, release);
  return releases.filter((item) => rank(item) >= 0 && mayBeAllowed(item)).sort((a, b) => rank(a) - rank(b) || compareVersions(b.release, a.release));
}

// src/policy/choice/reuse.ts
function findLocal({ minors, constraint: constraint2 }, local) {
  const best = (kubectls) => {
    const [first] = reuseOrder(asChecked(kubectls, local), minors, constraint2);
    return first ? whenChecked(first, local) : done(void 0);
  };
  const named = best(local.named);
  if (named.status !== "done" || named.value?.release.minor === minors[0]) return named;
  if (!local.onPath) return pending({ action: "check-path" });
  return best([...local.named, ...local.onPath]);
}
function listLocal(local) {
  if (!local.onPath) return pending({ action: "check-path" });
  const kubectls = asChecked([...local.named, ...local.onPath], local);
  return map(
    all(kubectls.map((kubectl) => whenChecked(kubectl, local))),
    (usable) => usable.sort((a, b) => compareVersions(b.release, a.release))
  );
}
function asChecked(kubectls, { checked }) {
  return kubectls.flatMap((kubectl) => {
    const check = checked[kubectl.path] ?? kubectl;
    return "whyUnusable" in check ? [] : check;
  });
}
function whenChecked(kubectl, { checked }) {
  return checked[kubectl.path] ? done(kubectl) : pending({ action: "check-local", kubectl });
}
function withDownloads(local, kubectls) {
  const downloads = kubectls.filter(({ source }) => source === "download");
  const checked = Object.fromEntries(downloads.map((kubectl) => [kubectl.path, kubectl]));
  return { ...local, named: [...downloads, ...local.named], checked: { ...local.checked, ...checked } };
}

// src/policy/choice/search-mirror.ts
init_errors();
init_result();
init_constraint();
init_platform();
init_version();
var FARTHEST_BOUND = 60;
function latestRelease({ latest }) {
  return latest ?? pending({ action: "read-latest" });
}
function releasesOf(minor, { releases }) {
  return releases[minor] ?? pending({ action: "list-releases", minor });
}
function lookUp(release, { has }) {
  const answer = has[formatVersion(release)] ?? pending({ action: "look-up", release });
  return map(answer, (has2) => has2 ? release : void 0);
}
function downloadBest(requirement, facts, messages) {
  return searchInOrder(requirement, facts, messages, (release, next) => download(release, next, facts));
}
function bestPublished(requirement, facts, messages) {
  return searchInOrder(requirement, facts, messages, (release) => lookUp(release, facts.mirror));
}
function searchInOrder(requirement, facts, messages, attempt) {
  const minors = downloadableMinors(requirement, facts);
  if (minors.status !== "done") return minors;
  const skipped = { releases: [] };
  for (const minor of minors.value) {
    const found = search(minor, requirement, facts, skipped, attempt);
    if (found.status !== "done") return found;
    if (found.value) return succeed(found.value, skipped, messages);
  }
  return failed(notOnMirror(skipped.releases, skipped.problem, facts));
}
function listPublished(requirement, facts, messages) {
  const minors = downloadableMinors(requirement, facts);
  if (minors.status !== "done") return minors;
  const skipped = { releases: [] };
  const ask = (release) => lookUp(release, facts.mirror);
  const found = all(minors.value.map((minor) => search(minor, requirement, facts, skipped, ask)));
  if (found.status !== "done") return found;
  const releases = found.value.filter((release) => release !== void 0);
  if (releases.length > 0) return succeed(releases, skipped, messages);
  return failed(notOnMirror(skipped.releases, skipped.problem, facts));
}
function downloadableMinors(requirement, { settings, mirror: mirror2 }) {
  const built = requirement.minors.filter((minor) => minor >= firstBuild(settings.platform));
  if (built.length === 0) return failed(neverBuilt(settings.platform));
  if (!requirement.openEnded || built.length === 1) return done(built);
  const latest = latestRelease(mirror2);
  if (latest.status === "pending") return latest;
  if (latest.status === "failed" && built.some((minor) => minor > FARTHEST_BOUND)) return latest;
  const newest = latest.status === "done" ? latest.value.minor : MAX_MINOR;
  const published = built.filter((minor) => minor <= newest);
  if (published.length === 0) return done(built.slice(-1));
  return done(isLimited(requirement.constraint) ? published : published.slice(0, MAINTAINED_MINORS));
}
function search(minor, { constraint: constraint2, clusters }, { settings: { patch }, mirror: mirror2 }, skipped, attempt) {
  const listing = patch === "latest" && !constraint2.exact ? releasesOf(minor, mirror2) : done([]);
  if (listing.status === "pending") return listing;
  if (listing.status === "failed" && listing.problem.code !== "mirror") return listing;
  if (listing.status === "failed") skipped.problem ??= listing.problem;
  const listed = listing.status === "done" ? listing.value : [];
  const order = downloadOrder(minor, listed, { constraint: constraint2, patch, clusters });
  for (const [index, release] of order.entries()) {
    const found = attempt(release, order.slice(index + 1));
    if (found.status === "failed" && found.problem.code === "release-skipped") {
      skipped.problem ??= found.problem;
    } else if (found.status !== "done" || found.value) return found;
    skipped.releases.push(release);
  }
  return done(void 0);
}
function download(release, next, { local, mirror: mirror2 }) {
  const localCopy = (of) => findLocal({ minors: [of.minor], constraint: exactly(of, "") }, local);
  const copy = localCopy(release);
  if (copy.status !== "done" || copy.value) return copy;
  const end = next.findIndex((later) => {
    const found = localCopy(later);
    return found.status !== "done" || found.value;
  });
  const releases = [release, ...end < 0 ? next : next.slice(0, end)];
  return mirror2.downloads[formatVersion(release)] ?? pending({ action: "download", releases });
}
function succeed(value, { releases, problem }, { notes, warnings }) {
  if (releases.length > 0) notes.push(`Not on the mirror: ${versions(newestFirst(releases))}.`);
  if (problem)
    warnings.push(withOutcome(problem, "Going on without it, so a newer release may have been missed."));
  return done(value);
}

// src/policy/choice/choose.ts
function choose(requirement, facts, messages) {
  return facts.settings.mode === "install" ? map(reuseOrDownload(requirement, facts, messages), (kubectl) => choiceOf(kubectl, facts)) : map(listReleases(requirement, facts, messages), (releases) => ({ releases, kubectls: [] }));
}
function choiceOf(kubectl, { settings }) {
  return { releases: [kubectl.release], kubectls: settings.mode === "install" ? [kubectl] : [] };
}
function reuseOrDownload(requirement, facts, messages) {
  const { allowDownload } = facts.settings;
  const local = findLocal(requirement, facts.local);
  if (!requirement.checkLatest || !allowDownload) {
    if (local.status !== "done") return local;
    if (local.value) return done(local.value);
  }
  if (!allowDownload) return unavailable2(requirement, NO_DOWNLOADS, facts);
  const download2 = downloadBest(requirement, facts, messages);
  if (download2.status !== "failed" || download2.problem.code !== "mirror") return download2;
  if (local.status !== "done") return local;
  if (!local.value) return unavailable2(requirement, download2.problem, facts);
  const outcome = `Using the local kubectl ${formatVersion(local.value.release)}, which may not be the latest.`;
  messages.warnings.push(withOutcome(download2.problem, outcome));
  return done(local.value);
}
function listReleases(requirement, facts, messages) {
  if (facts.settings.allowDownload) {
    const published = facts.settings.mode === "fleet" ? map(bestPublished(requirement, facts, messages), (best) => [best]) : listPublished(requirement, facts, messages);
    const mirrorFailed = published.status === "failed" && published.problem.code === "mirror";
    return mirrorFailed ? unavailable2(requirement, published.problem, facts) : published;
  }
  const found = all(
    requirement.minors.map((minor) => findLocal({ ...requirement, minors: [minor] }, facts.local))
  );
  if (found.status !== "done") return found;
  const releases = found.value.flatMap((kubectl) => kubectl?.release ?? []);
  return releases.length > 0 ? done(releases) : unavailable2(requirement, NO_DOWNLOADS, facts);
}
function unavailable2(requirement, reason, { local, settings }) {
  const usable = listLocal(local);
  return usable.status === "done" ? failed(unavailable(requirement, usable.value, reason, settings)) : usable;
}

// src/policy/choice/probe-again.ts
init_result();
init_version();
function withFurtherProbes(clusters, { maxSkew }, messages, choose2) {
  messages.notes.push(...clusters.flatMap(aboutServers));
  const held = { notes: messages.notes, warnings: [] };
  const choice = choose2(held);
  const contexts2 = clustersToProbeAgain(clusters, choice, maxSkew).map(({ context }) => context);
  if (contexts2.length > 0) return pending({ action: "probe-again", contexts: contexts2 });
  messages.warnings.push(...held.warnings);
  return choice;
}
function clustersToProbeAgain(clusters, choice, maxSkew) {
  const probedOnce = clusters.filter(
    ({ stated, upgradeStop, otherServers }) => !stated && !upgradeStop && !otherServers
  );
  if (choice.status === "failed") {
    const needsOtherMinor = ["empty-window", "unavailable", "too-far-apart"].includes(choice.problem.code);
    return maxSkew === 0 && needsOtherMinor ? probedOnce : [];
  }
  const releases = choice.status === "done" ? choice.value.releases : choice.steps.flatMap((step) => step.action === "download" ? step.releases : []);
  return probedOnce.filter(
    (cluster) => releases.some(({ minor }) => minor !== cluster.version.minor && supports(minor, cluster, maxSkew))
  );
}
function withServers(cluster, answers) {
  const seen = cluster.remembered && answers.length > 0 ? answers : [...answers, cluster];
  const distinct = /* @__PURE__ */ new Map();
  for (const { version: version2, reported, binaryMinor } of seen) {
    distinct.set(`${formatVersion(version2)} ${binaryMinor}`, { version: version2, reported, binaryMinor });
  }
  const [oldest, ...otherServers] = [...distinct.values()].sort(
    (a, b) => compareVersions(a.version, b.version)
  );
  return { ...cluster, ...oldest, otherServers, remembered: void 0 };
}

// src/policy/choice/requirement.ts
init_constraint();
function forGroup({ clusters, minors }, { constraint: constraint2, checkLatest }) {
  return { minors, constraint: constraint2, checkLatest, clusters: serverVersions(clusters) };
}
function forVersion({ constraint: constraint2, checkLatest }) {
  return {
    minors: allowedMinors(constraint2),
    constraint: constraint2,
    checkLatest: checkLatest || !isLimited(constraint2),
    clusters: [],
    openEnded: true
  };
}
function forMinors(minors, rules) {
  return forGroup({ clusters: [], minors }, rules);
}

// src/policy/step/plan.ts
init_result();
init_constraint();

// src/policy/versions/groups.ts
init_result();
function groupClusters(clusters, rules) {
  const { maxSkew, constraint: constraint2 } = rules;
  const together = windowOf(clusters, maxSkew).length > 0;
  for (const part of together ? [clusters] : clusters.map((cluster) => [cluster])) {
    if (rankedWindow(part, maxSkew, constraint2).length > 0) continue;
    return failed(emptyWindow(part, windowOf(part, maxSkew), rules));
  }
  let waiting2 = clusters.map((cluster) => ({
    cluster,
    minors: rankedWindow([cluster], maxSkew, constraint2)
  }));
  const groups = [];
  while (waiting2.length > 0) {
    const pivot = Math.min(...waiting2.map(({ minors }) => Math.max(...minors)));
    const members = waiting2.filter(({ minors }) => minors.includes(pivot)).map(({ cluster }) => cluster);
    const group = { clusters: members, minors: rankedWindow(members, maxSkew, constraint2) };
    if (members[0] === clusters[0]) groups.unshift(group);
    else groups.push(group);
    waiting2 = waiting2.filter(({ minors }) => !minors.includes(pivot));
  }
  return done(groups);
}

// src/policy/step/plan.ts
init_version();

// src/policy/step/matrix.ts
init_version();
function matrixOf(clusters, releases, maxSkew) {
  const first = releases[0];
  const ascending = releases.toSorted(compareVersions);
  const known = clusters.filter(isKnown);
  if (known.length === 0) return { rows: ascending.map((release) => rowOf(release)), supported: "unknown" };
  const rows = known.flatMap((cluster) => {
    const fitting = ascending.filter(({ minor }) => supports(minor, cluster, maxSkew));
    return (fitting.length > 0 ? fitting : [first]).map((release) => rowOf(release, cluster));
  });
  const fits = known.every((cluster) => supports(first.minor, cluster, maxSkew));
  return { rows, supported: known.length === clusters.length ? `${fits}` : "unknown" };
}
function fleetMatrix(clusters, releases, maxSkew) {
  const rows = clusters.map((cluster, index) => {
    const release = releases[index];
    const supported = isKnown(cluster) ? `${supports(release.minor, cluster, maxSkew)}` : "unknown";
    return { ...rowOf(release, cluster), supported };
  });
  const fits = rows.every(({ supported }) => supported === "true");
  return { rows, supported: clusters.every(isKnown) ? `${fits}` : "unknown" };
}
function rowOf(release, cluster) {
  return {
    "kubectl-version": formatVersion(release),
    "cluster-version": cluster && isKnown(cluster) ? formatVersion(cluster.version) : "",
    context: cluster?.context ?? ""
  };
}

// src/policy/step/upgrade.ts
init_result();
init_version();
function planUpgrade(clusters, goal, mirror2, { notes }) {
  const current = clusters.map(({ version: version2 }) => version2);
  const [oldest] = current.toSorted(compareVersions);
  if (!oldest) return failed(UPGRADE_NEEDS_CLUSTER);
  const ahead = current.find(
    (version2) => goal.patch === void 0 ? version2.minor > goal.minor : compareVersions(version2, goal) > 0
  );
  if (ahead) return failed(downgrade(ahead, goal));
  const { minor, patch } = goal;
  const last = patch === void 0 ? newestOf(minor, mirror2) : lookUp({ minor, patch }, mirror2);
  if (last.status !== "done") return last;
  if (!last.value) return failed(stopNotPublished(goal, goal));
  const minors = Array.from({ length: minor - oldest.minor }, (_, index) => oldest.minor + index);
  const earlier = all(minors.map((each) => newestOf(each, mirror2)));
  if (earlier.status !== "done") return earlier;
  const gap = earlier.value.lastIndexOf(void 0);
  if (gap > 0) return failed(stopNotPublished({ minor: oldest.minor + gap }, goal));
  const stops = [...earlier.value, last.value].filter((stop) => stop !== void 0).filter((stop) => compareVersions(stop, oldest) > 0);
  notes.push(`The upgrade to ${formatVersion(goal)} stops at: ${versions(stops)}.`);
  return done(stops);
}
function newestOf(minor, mirror2) {
  return map(releasesOf(minor, mirror2), ([newest]) => newest);
}

// src/policy/step/plan.ts
var plan = planner((facts, messages) => {
  const { settings } = facts;
  const known = facts.clusters.filter(isKnown);
  const failures = facts.clusters.flatMap((cluster) => isKnown(cluster) ? [] : cluster.problem);
  if (mustFit(settings) && failures.length > 0) return failed(strictNeedsAnswers(failures));
  if (mustFit(settings) && known.length === 0)
    return failed(strictNeedsCluster(facts.missingCluster));
  const needsAnswers = settings.fallback === "fail" || settings.upgradeTo && known.length === 0;
  if (failures.length > 0 && needsAnswers) return failed(answersNeeded(failures, settings));
  if (settings.upgradeTo && facts.missingCluster) return failed(facts.missingCluster.problem);
  const upgrade = settings.upgradeTo && planUpgrade(known, settings.upgradeTo, facts.mirror, messages);
  if (upgrade && upgrade.status !== "done") return upgrade;
  const stops = (upgrade?.value ?? []).map(
    (version2) => ({ context: "", version: version2, reported: formatVersion(version2), upgradeStop: true })
  );
  const clusters = [...facts.clusters, ...stops];
  const choice = settings.mode === "fleet" ? chooseFleet(failures, facts, messages) : chooseShared(clusters, failures, facts, messages);
  if (choice.status !== "done") return choice;
  const latest = settings.mode !== "install" && settings.allowDownload ? latestRelease(facts.mirror) : void 0;
  if (latest?.status === "pending") return latest;
  const newestMinor = latest?.status === "done" ? latest.value.minor : void 0;
  const { rows } = choice.value;
  if (rows.length > LIMITS.matrixRows) messages.warnings.push(tooManyRows(rows.length));
  return done({ ...choice.value, clusters, upgradePath: upgrade?.value, newestMinor });
});
function mustFit({ strict, dispatch, mode, asksNoCluster }) {
  return strict && !asksNoCluster && !(dispatch && mode === "install");
}
function chooseShared(clusters, failures, facts, messages) {
  const known = clusters.filter(isKnown);
  let choice;
  if (known.length > 0) {
    if (failures.length > 0) {
      messages.warnings.push(someProbesFailed(facts.clusters.length, failures));
    }
    choice = chooseForClusters(known, facts, messages);
  } else if (failures.length > 0) choice = chooseAfterFailedProbes(failures, facts, messages);
  else choice = chooseWithoutCluster(facts, messages);
  return map(choice, (chosen) => ({
    ...chosen,
    ...matrixOf(clusters, chosen.releases, facts.settings.maxSkew)
  }));
}
function chooseFleet(failures, facts, messages) {
  const { clusters, missingCluster, settings } = facts;
  if (clusters.length === 0) return failed(missingCluster?.problem ?? EMPTY_FLEET);
  const fallback = once(() => chooseAfterFailedProbes(failures, facts, messages));
  const choices = clusters.map(
    (cluster) => isKnown(cluster) ? chooseForClusters([cluster], facts, messages) : fallback()
  );
  return map(all(choices), (chosen) => {
    const own = chosen.map(({ releases }) => releases[0]);
    const distinct = new Map(own.map((release) => [formatVersion(release), release]));
    return {
      releases: [...distinct.values()],
      kubectls: [],
      ...fleetMatrix(clusters, own, settings.maxSkew)
    };
  });
}
function chooseForClusters(clusters, facts, messages) {
  return withFurtherProbes(
    clusters,
    facts.settings,
    messages,
    (held) => chooseInWindow(clusters, facts, held)
  );
}
function chooseInWindow(clusters, facts, messages) {
  const groups = groupClusters(clusters, facts.settings);
  if (groups.status === "done" && groups.value.length > 1) {
    return chooseSeveral(clusters, groups.value, facts, messages);
  }
  const choice = groups.status === "done" ? chooseForGroup(groups.value[0], facts, messages) : groups;
  return choice.status === "failed" ? chooseUnsupported(choice.problem, facts, messages) : choice;
}
function chooseForGroup(group, facts, messages) {
  messages.notes.push(aboutWindow(group, facts.settings.constraint));
  return choose(forGroup(group, facts.settings), facts, messages);
}
function chooseSeveral(clusters, groups, facts, messages, constraint2 = facts.settings.constraint) {
  const { maxSkew, fallback } = facts.settings;
  if (mustFit(facts.settings)) return failed(strictNeedsOneKubectl(clusters, maxSkew));
  const real = clusters.filter(({ upgradeStop }) => !upgradeStop);
  if (fallback === "fail" && windowOf(real, maxSkew).length === 0) {
    return failed(withOutcome(tooFarApart(real, maxSkew), NO_FALLBACK));
  }
  const chosen = { releases: [], kubectls: [] };
  for (const group of groups) {
    const current = { ...facts, local: withDownloads(facts.local, chosen.kubectls) };
    let choice = chooseForGroup(group, current, messages);
    if (choice.status === "failed" && choice.problem.code === "unavailable") {
      const rest = withoutMinors(constraint2, group.minors);
      const others = groupClusters(clusters, { ...facts.settings, constraint: rest });
      if (others.status === "done") return chooseSeveral(clusters, others.value, current, messages, rest);
    }
    if (choice.status === "failed") choice = chooseUnsupported(choice.problem, current, messages);
    if (choice.status !== "done") return choice;
    const best = choice.value.releases[0];
    if (chosen.releases.some(({ minor }) => minor === best.minor)) continue;
    chosen.releases.push(best);
    chosen.kubectls.push(...choice.value.kubectls);
  }
  if (windowOf(real, maxSkew).includes(chosen.releases[0].minor)) {
    messages.notes.push(kubectlsForUpgrade(chosen.releases, chosen.kubectls));
  } else if (fallback === "fail")
    return failed(withOutcome(tooFarApart(clusters, maxSkew), NO_FALLBACK));
  else
    messages.warnings.push(
      severalKubectls(clusters, facts.settings, chosen.releases, chosen.kubectls)
    );
  return done(chosen);
}
function chooseUnsupported(problem, facts, messages) {
  const { allowUnsupported, constraint: constraint2 } = facts.settings;
  const applies = problem.code === "empty-window" || problem.code === "unavailable" && !constraint2.exact;
  if (!allowUnsupported || !applies) return failed(problem);
  if (mustFit(facts.settings)) return failed(withOutcome(problem, STOPPING_FOR_STRICT));
  const choice = isLimited(constraint2) ? choose(forVersion(facts.settings), facts, messages) : newestLocal(facts, () => failed(problem));
  if (choice.status === "done") messages.warnings.push(unsupported(choice.value.releases, problem));
  return choice;
}
function chooseWithoutCluster(facts, messages) {
  const { constraint: constraint2, fallback, asksNoCluster } = facts.settings;
  const missing = facts.missingCluster;
  if (!constraint2.text && fallback === "fail") {
    return failed(withOutcome(missing?.problem ?? NO_CLUSTER, NO_FALLBACK));
  }
  const noneExpectedYet = missing?.mayComeLater && worksWithoutCluster(facts.settings);
  const wanted = constraint2.text ? `${describeConstraint(constraint2)}` : "the latest release";
  const outcome = `No cluster was found, so ${wanted} decides.`;
  if (missing && !noneExpectedYet) messages.warnings.push(withOutcome(missing.problem, outcome));
  else if (!asksNoCluster) messages.notes.push(outcome);
  const { latest } = facts.mirror;
  if (latest?.status === "done" && latest.value.listed) {
    messages.notes.push(`The choice is among ${newestMinors(facts.mirror)}.`);
  }
  const local = reuseBeforeLogin(facts);
  if (local.status !== "done") return local;
  if (!local.value) return chooseByVersion(facts, messages);
  messages.notes.push(
    "With {dispatch}, a local kubectl within one minor of the latest release will do as the default."
  );
  return done(choiceOf(local.value, facts));
}
function reuseBeforeLogin({ settings, mirror: mirror2, local }) {
  const { dispatch, mode, constraint: constraint2, checkLatest, allowDownload } = settings;
  if (!dispatch || mode !== "install" || constraint2.text || checkLatest || !allowDownload)
    return done(void 0);
  const latest = latestRelease(mirror2);
  if (latest.status !== "done") return latest.status === "pending" ? latest : done(void 0);
  const { minor } = latest.value;
  return findLocal({ minors: [minor, minor + 1, minor - 1], constraint: constraint2 }, local);
}
function chooseByVersion(facts, messages) {
  const choice = choose(forVersion(facts.settings), facts, messages);
  if (!facts.settings.constraint.latest) return choice;
  return map(choice, ({ releases, kubectls }) => ({ releases: releases.slice(0, 1), kubectls }));
}
function chooseAfterFailedProbes(failures, facts, messages) {
  const fallback = chooseFallback(facts, messages);
  if (fallback.status === "failed") return failed(fallbackFailed(failures, fallback.problem));
  if (fallback.status === "done") {
    const { releases, kubectls, reason } = fallback.value;
    const problems = facts.settings.strict ? failures.map((each) => withRenewalCommand(each, kubectls[0])) : failures;
    messages.warnings.push(allProbesFailed(releases, reason, problems));
  }
  return fallback;
}
function chooseFallback(facts, messages) {
  const { constraint: constraint2, allowDownload } = facts.settings;
  const withReason = (reason, result) => map(result, (choice) => ({ ...choice, reason }));
  if (constraint2.text) {
    return withReason(
      `The fallback is what ${describeConstraint(constraint2)} allows.`,
      chooseByVersion(facts, messages)
    );
  }
  const maintained = allowDownload ? chooseMaintained(facts, messages) : failed(NO_DOWNLOADS);
  if (maintained.status !== "failed") {
    return withReason(`The fallback is the best fit for ${newestMinors(facts.mirror)}.`, maintained);
  }
  const { problem } = maintained;
  if (problem.code !== "mirror" && problem.code !== "unavailable") return maintained;
  const otherwise = problem.code === "mirror" ? unavailable2(forVersion(facts.settings), problem, facts) : maintained;
  return withReason(
    `The fallback is the newest local kubectl. ${problem.cause}`,
    newestLocal(facts, () => otherwise)
  );
}
function chooseMaintained(facts, messages) {
  const { settings } = facts;
  const latest = latestRelease(facts.mirror);
  if (latest.status !== "done") return latest;
  const listed = listReleases(forMinors(maintainedMinors(latest.value.minor), settings), facts, messages);
  if (listed.status !== "done") return listed;
  if (settings.mode !== "install") return done({ releases: listed.value, kubectls: [] });
  const [best, ...others] = listed.value;
  const choice = choose(forMinors([best.minor], settings), facts, messages);
  return map(choice, ({ releases, kubectls }) => ({ releases: [...releases, ...others], kubectls }));
}
function newestLocal(facts, otherwise) {
  const local = findLocal(forVersion(facts.settings), facts.local);
  if (local.status !== "done") return local;
  return local.value ? done(choiceOf(local.value, facts)) : otherwise();
}
function chooseAny(facts, messages) {
  return newestLocal(facts, () => chooseFallback(facts, messages));
}
var planAnyKubectl = planner(chooseAny);

// src/install/any-kubectl.ts
init_verification();

// src/cache/local-kubectls.ts
var import_node_fs14 = require("node:fs");
var import_node_path20 = require("node:path");
init_collections();
init_errors();
init_verification();
init_platform();
init_version();
init_digest();
init_files();
init_host();
init_replace_file();
init_cache();
init_identify();
init_record();
function localKubectls(settings, host, log2) {
  const { cacheDir, platform, checksum: checksum2 } = settings;
  const native = platform.arch === host.arch;
  const home = homeOf(host);
  const caches = ourCaches(cacheDir, platform, host);
  const asked = /* @__PURE__ */ new Map();
  const ask = (path4) => memo(asked, path4, () => identifyFound(path4, host));
  function named() {
    caches.map(cachePath).forEach(removeAbandonedFiles);
    return [
      ...caches.flatMap(listEntries),
      ...listEntries({ root: cacheDir, tool: "kubectl", platform }),
      ...native ? settings.systemPath.flatMap(inDirectory) : [],
      ...home ? inDirectory((0, import_node_path20.join)(home, ".kuberlr", `${platform.os}-${goArch(platform)}`)) : []
    ];
  }
  function inDirectory(directory) {
    const pattern = platform.os === "windows" ? /^kubectl\.?(1\.\d+)(\.\d+)?\.exe$/i : /^kubectl\.?(1\.\d+)(\.\d+)?$/;
    return namesIn(directory).flatMap((name) => {
      const [, minor, patch] = pattern.exec(name) ?? [];
      const release = minor && parseRelease(minor + (patch ?? ".0"));
      const path4 = (0, import_node_path20.join)(directory, name);
      if (!release || !isFile(path4)) return [];
      return [{ release, patchIsUnknown: !patch, path: path4, source: "system", inOurCache: false }];
    });
  }
  const findOnPath = once(async () => {
    if (!native || !mayReuseSystemKubectl(settings)) return void 0;
    for (const path4 of findPrograms("kubectl", host).map((file) => behindLauncher(file, host))) {
      if (await isKubectlItself(path4).catch(() => false)) return path4;
    }
  });
  async function onPath() {
    const path4 = await findOnPath();
    if (!path4) return [];
    const real = (file) => bestEffort(() => (0, import_node_fs14.realpathSync)(file)) ?? file;
    const target = real(path4);
    const isCached = caches.some((cache) => target.startsWith(real(cachePath(cache)) + import_node_path20.sep));
    if (isCached || named().some((kubectl) => real(kubectl.path) === target)) return [];
    const release = await ask(path4);
    if (!release) log2.debug(`${path4} does not tell its version`);
    return release ? [{ release, path: path4, source: "system", inOurCache: false }] : [];
  }
  function whyUnusable({ path: path4, release, inOurCache }, record) {
    const pinned = typeof checksum2 === "object";
    if (pinned && bestEffort(() => hashFile(path4, checksum2.algorithm)) !== checksum2.hex) {
      return "It does not have the given checksum.";
    }
    const forbidden = whyNotReusable(release, record, settings);
    if (forbidden) return forbidden;
    if (record) {
      if (!matchesRecord(path4, record)) {
        hideEntry(path4);
        return "It has changed since it was cached.";
      }
      if (!isAllowed(path4, import_node_fs14.constants.X_OK)) bestEffort(() => (0, import_node_fs14.chmodSync)(path4, 493));
      return isAllowed(path4, import_node_fs14.constants.X_OK) ? void 0 : "It is not executable.";
    }
    if (!mayReuseUnverified(settings) && isUnverifiedLink(path4))
      return "It is a link to an unverified download.";
    if (!native && inOurCache && !pinned) return "It has no record, and cannot be run on this machine.";
  }
  async function check(kubectl) {
    const skip = (reason2) => {
      log2.info(`Skipping ${kubectl.path}. ${reason2}`);
      return { whyUnusable: reason2 };
    };
    const record = kubectl.inOurCache ? readRecord(kubectl.path) : void 0;
    const reason = whyUnusable(kubectl, record);
    if (reason) return skip(reason);
    const warnings = record?.reported && checkReportedVersion(record.reported, kubectl.release, "none");
    if (warnings?.status === "done") warnings.value.forEach(log2.warn);
    const release = record || !native ? kubectl.release : await ask(kubectl.path);
    if (!release) return skip("It does not start as a kubectl.");
    if (release.minor !== kubectl.release.minor) return skip(`It is really ${formatVersion(release)}.`);
    return {
      ...kubectl,
      release,
      patchIsUnknown: false,
      verified: verificationOf(release, record, settings)
    };
  }
  return { named, onPath, check };
}
function behindLauncher(path4, { env: { ChocolateyInstall: root } }) {
  const isLauncher = root && path4.toLowerCase() === (0, import_node_path20.join)(root, "bin", "kubectl.exe").toLowerCase();
  return isLauncher ? (0, import_node_path20.join)(root, "lib/kubernetes-cli/tools/kubernetes/client/bin/kubectl.exe") : path4;
}

// src/install/execute.ts
init_collections();
init_errors();

// src/mirror/ask-in-order.ts
init_collections();
init_errors();
init_deadline();

// src/policy/choice/failover.ts
init_result();
var ABOUT_ONE_RELEASE = ["forbidden", "release-skipped"];
var ABOUT_THE_MIRROR = ["mirror", "mirror-down", "mirror-unreachable"];
function asksNextMirror(answer) {
  if (answer.status === "failed")
    return [...ABOUT_THE_MIRROR, ...ABOUT_ONE_RELEASE].includes(answer.problem.code);
  return Array.isArray(answer.value) ? answer.value.length === 0 : !answer.value;
}
function combineAnswers(answers, about) {
  const last = answers.at(-1);
  const [first, ...related] = answers.flatMap((answer) => answer.status === "failed" ? answer.problem : []);
  if (!first || !asksNextMirror(last)) return last;
  const triesNextRelease = about === "release" && answers.some(mirrorWorks);
  return failed({ ...first, related, code: triesNextRelease ? "release-skipped" : "mirror" });
}
function mirrorWorks(answer) {
  return answer.status === "done" || ABOUT_ONE_RELEASE.includes(answer.problem.code);
}

// src/mirror/ask-in-order.ts
init_result();
init_files();
init_text();
var ANSWER_MS = 1e4;
var outages = /* @__PURE__ */ new WeakMap();
function openMirrors(settings, host, log2, connectMs) {
  const { mirrors: addresses, platform, downloadTimeoutMs } = settings;
  const deadline = once(() => deadlineIn(downloadTimeoutMs));
  const several = addresses.length > 1;
  const mirrors2 = addresses.map((address) => {
    const answerMs = address === addresses.at(-1) ? void 0 : Math.min(ANSWER_MS, downloadTimeoutMs / addresses.length);
    return {
      address,
      open: once(
        () => openMirror(address, {
          platform,
          deadline,
          answerMs,
          connectMs,
          isFirst: address === addresses[0],
          host,
          log: log2
        })
      )
    };
  });
  async function ask(about, question) {
    const answers = [];
    for (const { address, open } of mirrors2) {
      const outage = outages.get(address);
      const answer = outage ? failed(outage) : await open().then(question).then(done, (error2) => failed(problemOf(error2)));
      answers.push(answer);
      if (!asksNextMirror(answer)) break;
      if (answer.status === "failed" && !outages.has(address)) noteFailure(address, answer.problem);
    }
    return combineAnswers(answers, about);
  }
  function noteFailure(address, problem) {
    const isOutage = problem.code === "mirror-unreachable" || several && problem.code === "mirror-down";
    if (isOutage) outages.set(address, problem);
    if (!several) return;
    if (isOutage && address.kind === "directory") log2.warn(withOutcome(problem, "Skipping it."));
    else log2.info(`Skipping ${address.label}. ${problem.cause}`);
  }
  return { ask };
}
async function openMirror(address, options) {
  switch (address.kind) {
    case "http":
      return (await Promise.resolve().then(() => (init_http_mirror(), http_mirror_exports))).httpMirror(address, options);
    case "directory":
      if (!statOf(address.path)?.isDirectory()) {
        throw failure(
          "mirror-down",
          `{mirror} ${quote(address.label)} is not a directory on this machine.`,
          "Mount it, name another, or start a URL with https:// or oci://."
        );
      }
      return (await Promise.resolve().then(() => (init_directory_mirror(), directory_mirror_exports))).directoryMirror(address.path, options);
    case "oci":
      return (await Promise.resolve().then(() => (init_registry_mirror(), registry_mirror_exports))).ociMirror(address, options);
  }
}

// src/install/execute.ts
init_version();
var CONCURRENCY = 8;
function openSources(settings, host, log2, connectMs) {
  return {
    machine: localKubectls(settings, host, log2),
    mirrors: openMirrors(settings, host, log2, connectMs),
    download: async (release, from) => (await Promise.resolve().then(() => (init_download_kubectl(), download_kubectl_exports))).downloadKubectl(release, from, settings, host, log2)
  };
}
function createExecutor(settings, host, log2, { machine, mirrors: { ask }, download: download2 } = openSources(settings, host, log2)) {
  async function take(step, facts, { probeAgain }) {
    const { local, mirror: mirror2 } = facts;
    switch (step.action) {
      case "probe-again":
        await Promise.all(
          step.contexts.map(async (context) => {
            const servers = await probeAgain?.(context) ?? [];
            facts.clusters = facts.clusters.map(
              (cluster) => isKnown(cluster) && cluster.context === context ? withServers(cluster, servers) : cluster
            );
          })
        );
        return;
      case "check-local":
        local.checked[step.kubectl.path] = await machine.check(step.kubectl);
        return;
      case "check-path":
        local.onPath = await machine.onPath();
        return;
      case "read-latest":
        mirror2.latest = await ask("list", (from) => from.latest(step.isNeeded));
        mirror2.waitedForLatest = step.isNeeded;
        return;
      case "list-releases":
        mirror2.releases[step.minor] = await ask("list", (from) => from.releases(step.minor));
        return;
      case "look-up":
        mirror2.has[formatVersion(step.release)] = await ask("release", (from) => from.has(step.release));
        return;
      case "download": {
        for (const release of step.releases) {
          const result = await ask("release", (from) => download2(release, from));
          mirror2.downloads[formatVersion(release)] = result;
          if (result.status !== "done" || result.value) return;
        }
      }
    }
  }
  async function execute(plan2, found = { clusters: [] }) {
    const name = settings.mirrors.map(({ label }) => label).join(", then ");
    const facts = {
      clusters: found.clusters,
      missingCluster: found.missingCluster,
      settings,
      local: { named: machine.named(), checked: {} },
      mirror: { name, releases: {}, has: {}, downloads: {} }
    };
    const seen = /* @__PURE__ */ new Set();
    function isNew(item) {
      const key = JSON.stringify(item);
      if (seen.has(key)) return false;
      seen.add(key);
      return true;
    }
    const limit = limiter(CONCURRENCY);
    for (; ; ) {
      const next = plan2(facts);
      next.notes.filter(isNew).forEach(log2.info);
      next.warnings.filter(isNew).forEach(log2.warn);
      if (next.status === "done") return next.value;
      if (next.status === "failed") throw new Failure(next.problem);
      const steps = next.steps.filter(isNew);
      if (steps.length === 0) throw new Error("the plan makes no progress");
      await Promise.all(steps.map((step) => limit(() => take(step, facts, found))));
    }
  }
  function checkPathEarly() {
    if (settings.mode !== "install" || machine.named().length > 0) return;
    machine.onPath().catch(() => {
    });
  }
  return { execute, checkPathEarly };
}

// src/install/any-kubectl.ts
async function anyKubectl(settings, host, log2) {
  const here = {
    ...settings,
    mode: "install",
    platform: { ...settings.platform, arch: host.arch },
    checksum: checksumForAnyKubectl(settings, host.arch)
  };
  const { kubectls } = await createExecutor(here, host, log2).execute(planAnyKubectl);
  return kubectls[0];
}

// src/probe/clusters.ts
init_collections();
init_errors();

// src/kubeconfig/kuberc.ts
var import_node_path27 = require("node:path");
init_collections();
init_errors();
init_files();
init_host();
init_yaml();
init_text();
var GROUP = "kubectl.config.k8s.io/";
var LIMITING_POLICY = /^[^#\n]*credentialPluginPolicy\W+(DenyAll|Allowlist)/m;
function findKuberc(home, host, flag) {
  const { KUBERC, KUBECTL_KUBERC } = host.env;
  if (KUBERC === "off" || KUBECTL_KUBERC?.toLowerCase() === "false") return void 0;
  const named = flag || KUBERC;
  if (named) return { path: resolveNamed(named, host), isNamed: true };
  return kubercInHome(home, host);
}
function kubercInHome(home, host) {
  const path4 = home && pathAsOpened((0, import_node_path27.join)(home, ".kube", "kuberc"), host);
  return path4 && isFile(path4) ? { path: path4, isNamed: false } : void 0;
}
function resolveNamed(path4, host) {
  return path4.startsWith("~") ? resolvePath(path4, host) : pathAsOpened(path4, host);
}
async function readKuberc(file, log2) {
  if (!file) return void 0;
  const { path: path4, isNamed } = file;
  try {
    const texts = readText(path4, "the kuberc").split(/^---.*$/m);
    const documents = await Promise.all(
      texts.map((text) => parseYaml(text, `the kuberc ${path4}`).catch(() => void 0))
    );
    const preferences = documents.map(
      (document) => isFields(document) ? bestEffort(() => preferenceOf(document, path4)) : void 0
    );
    for (const [index, kuberc] of preferences.entries()) {
      if (kuberc) return { ...kuberc, firstMinor: firstMinorFor(kuberc, preferences) };
      if (LIMITING_POLICY.test(texts[index] ?? ""))
        return { path: path4, defaults: [], aliases: [], fault: faultOf([documents[index]]) };
    }
    if (!texts.some((text) => /^\s*[^\s#]/m.test(text))) return void 0;
    const [reason, remedy2] = faultOf(documents);
    throw failure("file", `The kuberc ${path4} ${reason}.`, `${remedy2} Or set KUBERC to off.`);
  } catch (error2) {
    if (isNamed) throw error2;
    log2.warn(problemOf(error2));
  }
}
function faultOf(documents) {
  const unknown = documents.map((document) => isFields(document) ? String(document.apiVersion) : "").find(
    (apiVersion) => apiVersion.startsWith(GROUP) && !FIRST_KUBERC_MINORS.has(apiVersion.slice(GROUP.length))
  );
  if (!unknown) return ["holds no valid Preference", "Check its indentation, quotes and lists."];
  return [
    `has the apiVersion ${quote(unknown)}, which this tool does not know`,
    `Update this tool, or use ${GROUP}v1.`
  ];
}
function firstMinorFor(kuberc, all2) {
  const meaning = (each) => JSON.stringify([each?.defaults, each?.aliases]);
  return Math.min(
    ...all2.flatMap((other) => meaning(other) === meaning(kuberc) ? other?.firstMinor ?? [] : [])
  );
}
function preferenceOf(document, path4) {
  const apiVersion = String(document.apiVersion);
  const version2 = apiVersion.startsWith(GROUP) ? apiVersion.slice(GROUP.length) : "";
  const firstMinor = FIRST_KUBERC_MINORS.get(version2);
  if (!firstMinor || document.kind !== "Preference") return void 0;
  const file = readerOf(document, path4);
  const commands = (field) => file.children(field).map((entry) => ({
    name: entry.text("name") ?? "",
    command: entry.text("command") ?? "",
    options: entry.children(version2 === "v1alpha1" ? "flags" : "options").map((option) => [option.text("name") ?? "", option.text("default") ?? ""]),
    prependArgs: entry.texts("prependArgs"),
    appendArgs: entry.texts("appendArgs")
  }));
  const aliases = commands("aliases");
  if (version2 === "v1alpha1") {
    return { path: path4, firstMinor, aliases, defaults: commands("overrides"), pluginPolicy: "AllowAll" };
  }
  const entries = file.children("credentialPluginAllowlist").map((entry) => ({
    command: entry.text("command"),
    name: version2 === "v1" ? void 0 : entry.text("name")
  }));
  if (entries.some(({ command, name }) => command && name && command !== name)) return void 0;
  const allowlist = entries.map(({ command, name }) => command ?? name ?? "");
  return {
    path: path4,
    firstMinor,
    aliases,
    defaults: commands("defaults"),
    pluginPolicy: file.text("credentialPluginPolicy") ?? "AllowAll",
    pluginAllowlist: document.credentialPluginAllowlist ? allowlist : void 0
  };
}
function checkPluginPolicy({ path: path4, fault, pluginPolicy: policy = "", pluginAllowlist: list }, command, host) {
  const refuse2 = (reason, remedy2 = "Correct that file.") => failure(
    "plugin",
    `The credential plugin ${quote(command)} was not run: the kuberc ${path4} ${reason}.`,
    remedy2
  );
  const askOwner = "Ask the machine's owner to allow it, or use a token or a certificate.";
  if (fault) throw refuse2(`limits plugins, but ${fault[0]}`, fault[1]);
  if (!["AllowAll", "DenyAll", "Allowlist"].includes(policy)) {
    throw refuse2(`has the unknown credentialPluginPolicy ${quote(policy)}`);
  }
  if (policy !== "Allowlist" && list) {
    throw refuse2(`has a credentialPluginAllowlist, but the policy ${policy}`);
  }
  if (policy === "AllowAll") return;
  if (policy === "DenyAll") throw refuse2("denies all plugins", askOwner);
  if (!list?.length) throw refuse2("has the policy Allowlist, but no entry in credentialPluginAllowlist");
  if (list.includes("")) throw refuse2("has an entry with no command in credentialPluginAllowlist");
  const invalid = list.find((entry) => (0, import_node_path27.normalize)(entry) !== entry);
  if (invalid !== void 0) throw refuse2(`allows ${quote(invalid)}, which is not a normalized path`);
  const meanings = (name) => [
    name,
    .../[/\\]/.test(name) ? [] : findPrograms(name, host).slice(0, 1)
  ];
  const allowed = list.flatMap(meanings);
  if (!meanings(command).some((name) => allowed.includes(name))) {
    throw refuse2("does not have it in credentialPluginAllowlist", askOwner);
  }
}

// src/kubeconfig/read-contexts.ts
init_errors();
init_text();

// src/kubeconfig/select-contexts.ts
init_collections();
init_errors();
init_limits();
init_text();
function selectContexts(config, wanted, named) {
  const known = [...config.context.keys()];
  const refuse2 = (cause, remedy2 = "Set {context}.") => failure(
    "kubeconfig",
    cause,
    known.length > 0 ? `${remedy2} Known contexts: ${listOf(known.map(quote), 30)}.` : remedy2
  );
  if (wanted.length === 0) {
    const current = config.currentContext;
    if (current && config.context.has(current)) return [current];
    if (!current && named && known.length === 1) return known;
    if (!current && hasNamelessCluster(config)) return [""];
    if (!current && !named) return [];
    if (known.length === 0) {
      throw failure(
        "kubeconfig",
        "The kubeconfig has no contexts.",
        "Check that it is the right file, and is complete."
      );
    }
    if (current) throw refuse2(`The kubeconfig's current-context ${quote(current)} does not exist.`);
    throw refuse2("The kubeconfig has no current-context.");
  }
  const patterns = wanted.flatMap((line) => config.context.has(line) ? [line] : splitList(line, ","));
  const chosen = unique(
    (patterns.length > 0 ? unique(patterns) : wanted).flatMap((pattern) => {
      const names = config.context.has(pattern) ? [pattern] : known.filter((name) => matches(name, pattern));
      if (names.length > 0) return names;
      const remedy2 = known.length > 0 ? "Set {context} to one that it has." : "Set {kubeconfig}, or log in to the cluster first.";
      throw refuse2(`The kubeconfig has no context ${quote(pattern)}.`, remedy2);
    })
  );
  if (chosen.length > LIMITS.contexts) {
    throw failure(
      "limit",
      `{context} matches ${chosen.length} contexts, more than the limit of ${LIMITS.contexts}.`,
      "Split them over several runs."
    );
  }
  return chosen;
}
function hasNamelessCluster(config) {
  return config.context.has("") || config.cluster.has("");
}
function matches(name, pattern) {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === void 0 || !name.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}

// src/kubeconfig/target.ts
init_text();
function targetOf(config, context, log2, overrides = {}) {
  const connection = connectionOf(config, context, log2, overrides);
  const { clusterName, userName } = namesOf(config, context, overrides);
  const originOf = (kind, name) => {
    const [file, ...hiddenIn] = config.definedIn[kind].get(name) ?? [];
    return { name, file, hiddenIn };
  };
  const origins = {
    context: originOf("context", context),
    cluster: originOf("cluster", clusterName),
    user: originOf("user", userName)
  };
  const caFile = { ...config.cluster.get(clusterName), ...overrides.cluster }["certificate-authority"];
  return {
    context,
    connection,
    origins,
    credential: credentialOf(connection, { ...config.user.get(userName), ...overrides.user }, overrides),
    caSource: caSourceOf(connection, caFile, origins.cluster)
  };
}
function describeEntry(kind, { name, file }) {
  return `${kind} ${quote(name)}${file ? ` in ${file}` : ""}`;
}
function credentialOf(connection, user, overrides) {
  const { authorization, identity, plugin, authProvider } = connection;
  if (plugin) return `the credential plugin ${quote(plugin.command)}`;
  const kinds = [];
  if (authorization?.startsWith("Basic ")) kinds.push("the password");
  else if (authorization && overrides.user?.token) kinds.push("the token from --token");
  else if (authorization && user.tokenFile) kinds.push("the token file");
  else if (authorization) kinds.push(authProvider && !user.token ? "the OIDC id-token" : "the token");
  if (identity) kinds.push("the client certificate");
  return kinds.join(" and ") || void 0;
}
function caSourceOf({ server, trust }, caFile, cluster) {
  if (server.protocol === "http:" || trust.insecure) return void 0;
  if (trust.ca === void 0 && !cluster.file) return "this machine's root certificates";
  if (trust.ca === void 0)
    return `this machine's root certificates, as ${describeEntry("cluster", cluster)} names none`;
  return caFile ? `the file ${caFile}` : `certificate-authority-data of ${describeEntry("cluster", cluster)}`;
}

// src/kubeconfig/read-contexts.ts
async function readContexts(settings, host, log2) {
  const closed = settings.kubeconfig === void 0 && closedFolder(host);
  if (closed) {
    if (!skipsClosedFolder(settings, Boolean(host.env.KUBECONFIG))) throw new Failure(closed);
    return { toProbe: [], missingCluster: { problem: closed, mayComeLater: false } };
  }
  try {
    return await pickContexts(settings, host, log2);
  } catch (error2) {
    if (!(error2 instanceof Failure)) throw error2;
    const { problem } = error2;
    if (skipsDamagedKubeconfig(settings))
      return { toProbe: [], missingCluster: { problem, mayComeLater: false } };
    if (!settings.kubeconfigIsEmpty || problem.code === "no-cluster") throw error2;
    throw new Failure({ ...EMPTY_KUBECONFIG, remedy: "Check its value.", related: [problem] });
  }
}
async function pickContexts(settings, host, log2) {
  const named = settings.kubeconfig !== void 0;
  const sources = sourcesOf(settings.kubeconfig, host);
  const config = await loadKubeconfig(sources, host, log2);
  if (!named && !settings.exportKubeconfig && config.repaired.length > 0) {
    log2.warn({
      code: "kubeconfig",
      cause: `kubectl cannot read ${listOf(config.repaired)}: it is wrapped in a heredoc, a fence or quotes, or has no-break spaces.`,
      remedy: "Write the plain YAML to it. Or set {export-kubeconfig}, which writes a clean copy."
    });
  }
  const whyNone = () => named ? void 0 : whyNoCluster(settings.kubeconfigIsEmpty, config.cluster.size + config.context.size > 0, host);
  const missing = config.context.size === 0 && settings.contexts.length > 0 && whyNone();
  if (missing) throw new Failure(missing.problem);
  const contexts2 = selectContexts(config, settings.contexts, named);
  const [first] = contexts2;
  if (first === void 0) return { toProbe: [], missingCluster: whyNone() };
  if (settings.kubeconfigIsEmpty) {
    const verdict = useInsteadOfEmpty(first, settings);
    if (verdict.status === "failed") throw new Failure(verdict.problem);
    log2.warn(verdict.value);
  }
  const toProbe = settings.statedClusters ? [] : contexts2.map((context) => targetOf(config, context, log2));
  const isContent = sources.some((source) => "isContent" in source);
  return { toProbe, kubeconfig: { config, contexts: contexts2, isContent } };
}

// src/probe/clusters.ts
init_host();

// src/probe/diagnosis.ts
init_errors();
init_error();
init_retry();
init_url();
init_text();
var CHECK_SERVER = "Check that the kubeconfig's server is the API server itself.";
var RENEW = "The credentials are wrong or have expired: renew them.";
var PRIVATE_OR_SLOW = "If the cluster is private, connect first. If it is slow, raise {timeout}.";
var REMEDIES2 = {
  "name-not-found": "Check the server's name. If only a private network knows it, connect first.",
  "dns-failed": "Check this machine's network and DNS. If only a private network knows the name, connect first.",
  "behind-proxy": "Check that the cluster is running, and that the proxy has a route to it. If it is still starting, set or raise {wait}.",
  refused: "Check that the cluster is running, and that its address and port are right from here. If it is still starting, set or raise {wait}.",
  timeout: PRIVATE_OR_SLOW,
  "connect-timeout": PRIVATE_OR_SLOW,
  reset: "Check any proxy or firewall on the way.",
  untrusted: "Put the cluster's current CA into certificate-authority-data, or get the kubeconfig again.",
  "wrong-name": "Use one of those names as the server, or set tls-server-name to one.",
  "wrong-purpose": "kubectl may accept it, but OpenSSL does not. Issue it again for server use.",
  expired: "Renew the server's certificate or its CA's, or correct this machine's clock.",
  handshake: "It may want a client certificate, or another tls-server-name.",
  "not-tls": "Check the server's scheme and port.",
  proxy: "Check HTTPS_PROXY and its credentials, or list the server in NO_PROXY."
};
var CERTIFICATE_ERRORS = ["untrusted", "wrong-name", "expired"];
function diagnose(target, error2) {
  const { context, connection, credential, caSource } = target;
  const lead = `Cannot read the version of ${nameOfContext(context)} (${displayUrl(connection.server)})`;
  const details = describeLogin(target);
  if (hasCode(error2, "plugin")) return { ...withLead(lead, error2.problem), details };
  if (!(error2 instanceof NetError)) throw error2;
  if (connection.needsOidcRefresh && hasStatus(error2, 401, 403) && !error2.redirected) {
    return {
      code: "oidc-expired",
      cause: `${lead}: the OIDC id-token of ${describeEntry("user", target.origins.user)} has expired or is missing, so the server answered ${error2.status}.`,
      remedy: "A kubectl call to that cluster renews the token. We never renew it ourselves."
    };
  }
  const remedy2 = remedyFor(connection, error2);
  if (credential && hasStatus(error2, 401, 403) && !error2.redirected) {
    const code = connection.plugin && error2.status === 401 ? "plugin" : "probe";
    return { code, cause: because(lead, describeRefusal(target, error2.status)), remedy: remedy2 };
  }
  return {
    code: isTimeout(error2) ? "probe-timeout" : error2.kind === "refused" ? "probe-refused" : "probe",
    cause: because(error2.redirected ? `${lead} after a redirect` : lead, error2.message),
    remedy: remedy2,
    details: caSource && CERTIFICATE_ERRORS.includes(error2.kind) ? `The CA is from ${caSource}. ${details}` : details
  };
}
function refusedCredentials(target) {
  return {
    code: "probe",
    cause: because(`kubectl cannot log in to ${nameOfContext(target.context)}`, describeRefusal(target, 401)),
    outcome: "The version was read anonymously.",
    remedy: RENEW
  };
}
function describeRefusal({ origins: { user }, credential }, status) {
  const answer = status === 401 ? "401 Unauthorized" : "403 Forbidden";
  const hides2 = user.hiddenIn.length > 0 ? ` That user hides the one of the same name in ${listOf(user.hiddenIn)}.` : "";
  return `The server refused ${credential} of ${describeEntry("user", user)} with ${answer}.${hides2}`;
}
function describeLogin({ origins: { user, context }, credential }) {
  if (credential) return `This context logs in with ${credential} of ${describeEntry("user", user)}.`;
  if (user.file) return `No credentials were sent for ${describeEntry("user", user)}.`;
  return context.file ? `The user ${quote(user.name)} of ${describeEntry("context", context)} is not defined.` : "";
}
function remedyFor(connection, error2) {
  const { kind, status, elsewhere } = error2;
  const { server, proxy, authorization, identity, plugin, authProvider, userExists } = connection;
  const plainHttp = server.protocol === "http:";
  if (kind === "proxy" && proxy) return "Check the cluster's proxy-url and its credentials.";
  if (kind !== "status") return REMEDIES2[kind] ?? CHECK_SERVER;
  if (isBusy(error2))
    return "The server is busy or failing: try again later. If it is still starting, set or raise {wait}.";
  if (status === 400 && plainHttp) return "If it speaks TLS, start the server with https://.";
  if (status !== 401 && status !== 403) return CHECK_SERVER;
  if (elsewhere) {
    return "Credentials never follow a redirect to another origin: make that address the server.";
  }
  const impersonated = connection.impersonation["impersonate-user"];
  if (status === 403 && impersonated && (authorization || identity || plugin)) {
    const name = Buffer.from(String(impersonated), "latin1").toString();
    return `The user impersonates ${quote(name)}: give it the right to impersonate, or remove "as" from the kubeconfig.`;
  }
  if (authorization || identity || plugin) {
    return status === 401 ? RENEW : "Allow this user to GET /version (the role system:public-info-viewer). If the cluster is still starting, set or raise {wait}.";
  }
  if (plainHttp) return "Credentials are never sent over plain http: use an https server.";
  if (!userExists) return "The context's user is not defined in the kubeconfig: correct its name.";
  if (!authProvider) return "The user has no credentials: give it a token, a certificate or an exec plugin.";
  return authProvider === "oidc" ? "The user has no OIDC id-token, and one is never fetched: log in first." : "The user's auth-provider was dropped in 1.26: get the kubeconfig again, with an exec plugin.";
}

// src/probe/probe.ts
init_collections();
init_limits();
init_agent();
init_body();
init_client();
init_deadline();
init_error();
init_retry();
init_version();
init_files();
init_text();

// src/probe/plugin.ts
init_collections();
init_errors();
init_limits();
init_tls();
init_url();
init_run();
init_yaml();
init_text();
var SHOWN_STDERR = 1500;
var oneAtATime = limiter(1);
async function runPlugin(plugin, cluster, options) {
  const { host, log: log2 } = options;
  const kuberc = await options.kuberc().catch((error2) => {
    throw new Failure({ ...problemOf(error2), code: "plugin" });
  });
  if (kuberc) checkPluginPolicy(kuberc, plugin.command, host);
  const attended = await attendance(plugin, host);
  if (plugin.interactiveMode === "Always" && !attended?.stdin) {
    throw refuse(
      plugin,
      "needs a terminal (interactiveMode: Always)",
      "Use a login that asks nothing, or run this on a terminal."
    );
  }
  const program = await findPlugin(plugin, options);
  const spec = { interactive: attended?.stdin ?? false, cluster };
  const info2 = { kind: "ExecCredential", apiVersion: plugin.apiVersion, spec };
  const env = environmentFor({ ...plugin.env, KUBERNETES_EXEC_INFO: JSON.stringify(info2) }, host);
  log2.debug(`Running the credential plugin ${quote(plugin.command)}`);
  const timeoutMs = 3 * options.timeoutMs;
  const start = () => run(program, plugin.args, env, timeoutMs, { attended, showsStderr: options.showsStderr });
  const result = await (attended ? oneAtATime(start) : start());
  const answer = await parseYaml(result.stdout, "the plugin's output").catch(() => void 0);
  if (isFields(answer) && isFields(answer.status)) maskEntry(answer.status, log2);
  const login = result.failed ? failureOf(plugin, result.failed, timeoutMs) : loginOf(answer, plugin);
  if (!(login instanceof Failure)) return login;
  const stderr = scrubStderr({ ...result, stderr: log2.redact(result.stderr) }, plugin.args, env).trim();
  const output = stderr.length > SHOWN_STDERR ? `\u2026${stderr.slice(-SHOWN_STDERR)}` : stderr;
  throw new Failure({ ...login.problem, output });
}
async function attendance({ interactiveMode }, { mayBeAttended }) {
  const { isatty } = await Promise.resolve().then(() => __toESM(require("node:tty"), 1));
  if (!mayBeAttended || !(isatty(0) || isatty(2))) return void 0;
  return { stdin: interactiveMode !== "Never" && isatty(0) };
}
function environmentFor(own, { env, os: os5 }) {
  const inherited = Object.entries(env).filter(
    ([name]) => !/^(INPUT_|KUBECTL_SKEW_MIRROR_TOKEN$)/i.test(name)
  );
  if (os5 !== "windows") return { ...Object.fromEntries(inherited), ...own };
  const all2 = [["NoDefaultCurrentDirectoryInExePath", "1"], ...inherited, ...Object.entries(own)];
  return Object.fromEntries(new Map(all2.map((entry) => [entry[0].toUpperCase(), entry])).values());
}
function refuse({ command }, fault, remedy2) {
  return failure("plugin", `The credential plugin ${quote(command)} ${fault}.`, remedy2);
}
function failureOf(plugin, ending, timeoutMs) {
  const logIn = "Log in to the provider first.";
  const install = "Install its interpreter and the programs that it calls.";
  switch (ending.how) {
    case "exited":
      return refuse(
        plugin,
        `failed: it exited with code ${ending.code}`,
        [126, 127].includes(ending.code) ? install : logIn
      );
    case "killed":
      return refuse(plugin, `was ended by ${ending.signal}`, logIn);
    case "not-started":
      return refuse(plugin, `could not be started (${ending.errorCode})`, install);
    case "timed-out":
      return refuse(plugin, `did not finish in ${seconds(timeoutMs)}`, logIn);
    case "too-much-output":
      return refuse(plugin, `wrote output ${overLimit(LIMITS.textBytes)}`, "Check its command and args.");
  }
}
function loginOf(answer, plugin) {
  if (!isFields(answer) || !isFields(answer.status) || (answer.kind ?? "ExecCredential") !== "ExecCredential") {
    return refuse(
      plugin,
      "did not print an ExecCredential with a status",
      "Have it print that and nothing else on stdout."
    );
  }
  if (answer.apiVersion !== plugin.apiVersion) {
    return refuse(
      plugin,
      `did not answer in ${plugin.apiVersion}, as the kubeconfig asks`,
      "Update the plugin and write the kubeconfig again."
    );
  }
  const { status } = answer;
  const text = (value) => typeof value === "string" ? value : "";
  const [token, cert, key] = [
    text(status.token),
    text(status.clientCertificateData),
    text(status.clientKeyData)
  ];
  const flawed = (flaw) => refuse(plugin, `returned ${flaw}`, "Run it by hand to see why.");
  if (!token && !cert && !key) return flawed("neither a token nor a certificate");
  if (!isHeaderValue(token)) return flawed("a token that HTTP cannot carry");
  const identity = identityOf(cert, key);
  if ((cert || key) && !identity) {
    return flawed("a certificate and key that are not a matching PEM pair");
  }
  return { authorization: token ? `Bearer ${token}` : void 0, identity };
}
async function findPlugin(plugin, { host, anyKubectl: anyKubectl2 }) {
  const { command, installHint } = plugin;
  const [program] = findPrograms(command, host);
  if (program) return program;
  if (/^kubectl(\.exe)?$/i.test(command)) {
    const kubectl = await anyKubectl2().catch((error2) => {
      const { cause, remedy: remedy2 } = problemOf(error2);
      throw failure("plugin", `The credential plugin is kubectl itself, which is missing. ${cause}`, remedy2);
    });
    return kubectl.path;
  }
  if (/[/\\]/.test(command)) {
    throw refuse(plugin, "is missing, or is not executable", "Install it there first.");
  }
  const hint = installHint ? ` The kubeconfig says:
${truncate(installHint.trim(), SHOWN_STDERR)}` : "";
  throw refuse(plugin, "is missing: it was not found on PATH", `Install it first.${hint}`);
}

// src/probe/probe.ts
var likeKubectl = (error2, failures) => {
  if (failures > 10) return void 0;
  return error2.kind === "reset" ? 1e3 : isBusy(error2) ? retryAfterMs(error2) : void 0;
};
var LOGIN_MS = 5 * 6e4;
function createProbe(options, { connectMs, timeoutMs = options.timeoutMs } = {}) {
  const { host, log: log2 } = options;
  const began = Date.now();
  const logins = /* @__PURE__ */ new Map();
  function ask(client, connection, login, deadline) {
    const { server, impersonation } = connection;
    const url = new URL(`${server.href.replace(/\/$/, "")}/version`);
    const credentials = login && {
      origin: server.origin,
      headers: { ...impersonation, ...login.authorization && { authorization: login.authorization } },
      identity: login.identity
    };
    const noRedirects = connection.plugin !== void 0 && !login;
    return retrying(noRedirects ? () => void 0 : likeKubectl, deadline, async () => {
      const headers = { accept: "application/json, */*" };
      const { body } = await client.send({ url, deadline, credentials, noRedirects, headers });
      const reply = parseJsonObject(decodeText(await readBody(body, deadline, LIMITS.textBytes)));
      if (!reply) throw new NetError("content", "The reply is not a version, but a page or other text.");
      const found = versionOfReply(reply);
      if (!found) throw new NetError("content", "The reply names no Kubernetes version.");
      const { gitVersion } = reply;
      const reported = gitVersion && typeof gitVersion === "string" ? gitVersion : formatVersion(found.version);
      return {
        ...found,
        reported: truncate(log2.redact(reported).replace(/\s+/g, " "), 80)
      };
    });
  }
  return async (connection) => {
    const { plugin, clusterInfo: clusterInfo2, trust, proxy } = connection;
    const client = createClient({ trust, proxy, connectMs, idleMs: plugin && LONGEST_IDLE_MS }, host, log2);
    const deadline = deadlineIn(timeoutMs);
    const login = connection.authorization || connection.identity ? connection : void 0;
    try {
      return await ask(client, connection, login, deadline);
    } catch (error2) {
      if (plugin && reachedServer(error2)) {
        const remainingMs = deadline.remainingMs();
        const age = Math.floor((Date.now() - began) / LOGIN_MS);
        const fresh = await memo(
          logins,
          JSON.stringify([plugin, clusterInfo2, age]),
          () => runPlugin(plugin, clusterInfo2, options)
        );
        return ask(client, connection, fresh, deadlineIn(remainingMs, { statedMs: timeoutMs }));
      }
      if (!login || !hasStatus(error2, 401)) throw error2;
      const answer = await ask(client, connection, void 0, deadline).catch(() => Promise.reject(error2));
      return { ...answer, refusedCredentials: true };
    }
  };
}
var SAMPLE_SIZE = 8;
async function sampleServers(probe, connection) {
  const answers = await Promise.allSettled(Array.from({ length: SAMPLE_SIZE }, () => probe(connection)));
  return answers.flatMap((answer) => answer.status === "fulfilled" ? answer.value : []);
}
function reachedServer(error2) {
  return error2 instanceof NetError && ["status", "content", "too-large", "handshake", "reset"].includes(error2.kind);
}

// src/probe/wait.ts
init_error();
init_retry();
init_url();
var PAUSE_MS2 = 1e3;
var PROGRESS_MS2 = 1e4;
function waiting(probe, waitMs, log2) {
  const end = Date.now() + waitMs;
  return async (connection) => {
    let logged = { cause: "", at: 0 };
    for (; ; ) {
      try {
        return await probe(connection);
      } catch (error2) {
        const leftMs = end - Date.now();
        if (!(error2 instanceof NetError && mayBeStarting(error2)) || leftMs <= 0) throw error2;
        if (error2.message !== logged.cause || Date.now() - logged.at > PROGRESS_MS2) {
          log2.info(
            `Waiting for ${displayUrl(connection.server)}, up to ${Math.ceil(leftMs / 1e3)} s more. ${error2.message}`
          );
          logged = { cause: error2.message, at: Date.now() };
        }
        await new Promise((resolve7) => setTimeout(resolve7, Math.min(PAUSE_MS2, leftMs)));
      }
    }
  };
}
function mayBeStarting(error2) {
  const { kind, status } = error2;
  if (kind === "status") return isBusy(error2) || [401, 403].includes(status);
  return ["name-not-found", "dns-failed", "refused", "behind-proxy", "reset", "timeout"].includes(kind);
}

// src/probe/clusters.ts
var CONNECTIONS2 = 32;
async function findClusters(settings, host, log2, { anyKubectl: anyKubectl2, whileProbing }) {
  if (settings.asksNoCluster) return { clusters: [] };
  const refusal2 = refusalOfEmptyKubeconfig(settings);
  if (refusal2) throw new Failure(refusal2);
  const { statedClusters } = settings;
  if (statedClusters && !settings.exportKubeconfig) return { clusters: statedClusters };
  const { toProbe, kubeconfig: kubeconfig2, missingCluster } = await readContexts(settings, host, log2);
  const exportProblem = kubeconfig2 ? void 0 : nothingToExport(settings);
  if (exportProblem) throw new Failure(exportProblem);
  if (statedClusters) return { clusters: statedClusters, kubeconfig: kubeconfig2 };
  if (!kubeconfig2) return { clusters: [], missingCluster };
  const kuberc = once(() => readKuberc(findKuberc(homeOf(host), host), log2));
  const probe = createProbe({ host, log: log2, timeoutMs: settings.timeoutMs, kuberc, anyKubectl: anyKubectl2 });
  const limit = limiter(CONNECTIONS2);
  const probeOnce = shared(waiting((connection) => limit(() => probe(connection)), settings.waitMs, log2));
  const limitSamples = limiter(CONNECTIONS2 / SAMPLE_SIZE);
  const sampleOnce = shared((connection) => limitSamples(() => sampleServers(probe, connection)));
  const probes = toProbe.map((target) => probeCluster(target, probeOnce));
  if (whileProbing) setImmediate(whileProbing);
  const connections = new Map(toProbe.map(({ context, connection }) => [context, connection]));
  const clusters = await Promise.all(probes);
  for (const [index, cluster] of clusters.entries()) {
    const target = toProbe[index];
    const wasRefused = isKnown(cluster) && cluster.refusedCredentials;
    if (wasRefused && !target.connection.needsOidcRefresh) log2.warn(refusedCredentials(target));
  }
  return {
    clusters,
    kubeconfig: kubeconfig2,
    targets: toProbe,
    probeAgain: (context) => sampleOnce(connections.get(context))
  };
}
function shared(ask) {
  const answers = /* @__PURE__ */ new Map();
  return (connection) => memo(answers, JSON.stringify(connection), () => ask(connection));
}
async function probeCluster(target, probe) {
  const { context, connection } = target;
  try {
    return { context, ...await probe(connection), legacyPlugin: connection.legacyPlugin };
  } catch (error2) {
    return { context, problem: diagnose(target, error2) };
  }
}

// src/report/log-results.ts
init_version();
init_text();
var SHOWN_CLUSTERS = 10;
function logClusters(clusters, log2) {
  const known = clusters.filter(isKnown);
  known.forEach(({ context, version: version2, reported, stated }, index) => {
    const normal = formatVersion(version2);
    const as = [normal, normal.slice(1)].includes(reported) ? "" : `${reported}, `;
    const from = stated ? "{cluster-version}" : context ? `context ${quote(context)}` : "the kubeconfig";
    const line = `Cluster version: ${normal} (${as}from ${from}).`;
    (index < SHOWN_CLUSTERS ? log2.info : log2.debug)(line);
  });
  if (known.length > SHOWN_CLUSTERS) log2.info(`There are ${known.length - SHOWN_CLUSTERS} more clusters.`);
}
function logDecision(decision, settings, log2) {
  const { kubectls } = decision;
  for (const kubectl of kubectls) {
    const { release, path: path4, mirror: mirror2, verified = "none" } = kubectl;
    const origin = mirror2 ? `downloaded from ${mirror2}` : "on this machine already";
    log2.info(`Using kubectl ${formatVersion(release)}, ${origin}: ${path4}`);
    log2.info(`Verified: ${verified} (${describeVerification(verified, settings)}).`);
  }
  if (kubectls.length === 0) log2.info(`The matrix has kubectl ${versionsOf(decision).join(", ")}.`);
  else warnIfUnverified(settings, log2);
}
function warnIfUnverified({ checksum: checksum2 }, log2) {
  if (checksum2 !== "skip") return;
  log2.warn({
    code: "usage",
    cause: "{checksum} is skip, so downloads are not verified.",
    remedy: "Remove it, or give the digest."
  });
}
function describeVerification(verified, { signer: signer2 }) {
  return {
    signature: `by ${signer2.identity}`,
    digest: "the file has the pinned digest",
    checksum: "the mirror's own; no signature was checked",
    none: "nothing proves where this file came from"
  }[verified];
}

// src/setup.ts
async function setup(settings, host, log2) {
  let forPlugin;
  const kubectlForPlugin = once(async () => {
    forPlugin = await anyKubectl(settings, host, log2);
    return forPlugin;
  });
  const { execute, checkPathEarly } = createExecutor(settings, host, log2);
  const hooks = { anyKubectl: kubectlForPlugin, whileProbing: checkPathEarly };
  const { kubeconfig: kubeconfig2, ...found } = await findClusters(settings, host, log2, hooks);
  logClusters(found.clusters, log2);
  if (settings.dispatch) checkPathEarly();
  const decision = await execute(plan, found);
  decision.kubectls = decision.kubectls.map(
    (kubectl) => kubectl.path === forPlugin?.path ? forPlugin : kubectl
  );
  logDecision(decision, settings, log2);
  return { ...decision, kubeconfig: kubeconfig2 };
}

// src/action/main.ts
init_exit();
init_host();

// src/action/html.ts
var import_node_fs17 = require("node:fs");
init_errors();
init_text();
var SHOWN_ROWS = 100;
var SHOWN_MESSAGES = 10;
var LONGEST_CELL = 600;
var LONGEST_MESSAGE = 4e3;
function table(columns, rows) {
  const row = (cells, tag = "td") => `<tr>${cells.map((text) => `<${tag}>${escapeHtml(truncate(text, LONGEST_CELL))}</${tag}>`).join("")}</tr>`;
  const more = rows.length > SHOWN_ROWS ? [[`and ${rows.length - SHOWN_ROWS} more`]] : [];
  const body = [...rows.slice(0, SHOWN_ROWS), ...more].map((cells) => row(cells)).join("");
  return `<table>${row(columns, "th")}${body}</table>`;
}
function writeSummary(html) {
  bestEffort(() => (0, import_node_fs17.appendFileSync)(process.env.GITHUB_STEP_SUMMARY ?? "", `${html}

`));
}
function paragraphs(annotations2) {
  const shown = annotations2.slice(0, SHOWN_MESSAGES).map(({ level, text }) => {
    const lines2 = truncate(text, LONGEST_MESSAGE).split("\n");
    return `<p><strong>${level}:</strong> ${lines2.map(escapeHtml).join("<br>")}</p>`;
  });
  const more = annotations2.length - SHOWN_MESSAGES;
  return shown.join("") + (more > 0 ? `<p>The log has ${more} more.</p>` : "");
}
function escapeHtml(text) {
  const names = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}

// src/action/set-up-dispatch.ts
var import_node_path32 = require("node:path");
init_collections();

// src/dispatch/job/notes.ts
var import_node_path28 = require("node:path");
init_errors();
init_version();
init_replace_file();

// src/dispatch/memory/memory.ts
init_errors();
init_cache_dir();
init_files();
init_replace_file();
var VERSION_MS = 5 * 6e4;
var LAST_KNOWN_MS = 365 * 24 * 60 * 6e4;

// src/dispatch/job/notes.ts
function notesFolder(stepFile) {
  return (0, import_node_path28.join)((0, import_node_path28.dirname)(stepFile), "calls");
}

// src/dispatch/job/step-file.ts
init_variables();
init_replace_file();
var NOT_FOR_CALLS = {
  kubeconfig: void 0,
  context: void 0,
  "cluster-version": void 0,
  "upgrade-to": void 0,
  architecture: void 0,
  dispatch: false
};
function saveStep(path4, values, kubectl, host) {
  const file = {
    settings: { ...values, ...NOT_FOR_CALLS },
    kubectl,
    variables: ourVariables(host),
    cwd: host.cwd
  };
  writeJson(path4, file, 384);
}

// src/dispatch/script/cmd-script.ts
var import_node_fs18 = require("node:fs");
var import_node_path30 = require("node:path");
init_exit();
init_files();
init_replace_file();

// src/dispatch/script/script-call.ts
init_errors();
init_exit();

// src/dispatch/script/exec.ts
init_errors();
init_exit();
init_terminal_mode();

// src/dispatch/script/script-call.ts
var PRINT_PATH = "__which";
var RUN_KUBECTL = "__run";
var NODE_VARIABLES = [
  "NODE_OPTIONS",
  "NODE_DEBUG",
  "NODE_EXTRA_CA_CERTS",
  "NODE_USE_ENV_PROXY",
  "NODE_USE_SYSTEM_CA",
  "OPENSSL_CONF"
];

// src/dispatch/script/sh-script.ts
var import_node_path29 = require("node:path");
init_errors();
init_exit();

// src/policy/call/messages.ts
init_errors();
init_text();
init_version();
var RUNNING_DEFAULT = "Running the default kubectl, which may not fit the cluster.";

// src/dispatch/script/no-answer.ts
var NO_ANSWER = {
  cause: "The dispatcher, which chooses the kubectl, was killed or cannot start",
  remedy: "Check that the runner's Node and the action's folder are still there, and that memory is not short.",
  warned: { file: "no-answer-warned", outcome: RUNNING_DEFAULT },
  refused: { file: "no-answer-refused", outcome: "Refusing to run kubectl, because strict is set." }
};

// src/dispatch/script/sh-script.ts
var DISPATCHER_GONE = 'kubectl-skew: error: The kubectl-skew that this script starts is gone. Install it again, and run "kubectl-skew link".';
var CAUSE = `${NO_ANSWER.cause} (exit code $skew_code).`;
function shScriptText({ nodes, dispatcher, step, stored }) {
  const args = [dispatcher, PRINT_PATH, ...step ? [step.file] : []].map(quote2).join(" ");
  const check = `[ -f ${quote2(dispatcher)} ] || { echo ${quote2(DISPATCHER_GONE)} >&2; exit ${REFUSED_EXIT_CODE}; }
`;
  return `#!/bin/sh
# ${SCRIPT_MARK} It runs the kubectl that fits each call's cluster.
# Prints the path of that kubectl. This runs in a subshell, so kubectl sees none of its changes.
skew_ask() {${stored ? `
  export KUBECTL_SKEW_SCRIPT="$0" KUBECTL_SKEW_STORED=${quote2(stored)}` : ""}
  # Node ends when its parent, this script, has ended. The node on PATH may be a wrapper, and so have another parent.
  [ "$skew_node" = node ] || export KUBECTL_SKEW_SCRIPT_PID=$$
  # Hide these variables from our Node, which could print or fail. A credential plugin gets them back.
  for skew_name in ${NODE_VARIABLES.join(" ")}; do
    eval "[ -z \\"\\\${$skew_name-}\\" ] || { export KUBECTL_SKEW_$skew_name=\\"\\$$skew_name\\"; unset $skew_name; }"
  done
  # Input from a pipe or a file is for kubectl alone. A credential plugin may need a terminal.
  [ -t 0 ] || exec </dev/null
  exec "$skew_node" -- ${args} "$@"
}
# kubectl would pass the mirror's token on to credential plugins.
skew_run() { unset KUBECTL_SKEW_MIRROR_TOKEN; exec "$@"; }
${step ? "" : check}skew_code=127
for skew_node in ${nodes.map(quote2).join(" ")}${step ? "" : " node"}; do
  command -v "$skew_node" >/dev/null || continue
  skew_kubectl=$(skew_ask "$@") && skew_code=0 || skew_code=$?
  [ "$skew_code" = 0 ] && [ -n "$skew_kubectl" ] && skew_run "$skew_kubectl" "$@"
  [ "$skew_code" = ${REFUSED_EXIT_CODE} ] && exit ${REFUSED_EXIT_CODE}
done
${step ? fallbackInJob(step) : FAILURE_ON_LAPTOP}
exit ${REFUSED_EXIT_CODE}
`;
}
var FAILURE_ON_LAPTOP = `echo "kubectl-skew: error: ${CAUSE} No kubectl is run. Check that Node 20 or later is on PATH, and run kubectl-skew link again." >&2`;
function fallbackInJob({ notes, kubectl, strict, strictIsInput }) {
  const tell = (level, { file, outcome }) => `echo "kubectl-skew: ${level}: ${CAUSE} ${outcome} ${NO_ANSWER.remedy}" >&2; true 2>/dev/null >${quote2((0, import_node_path29.join)(notes, file))} || true`;
  return `case ${strictIsInput ? strict : `"\${KUBECTL_SKEW_STRICT:-${strict}}"`} in *[Ff][Aa][Ll][Ss][Ee]*)
  ${tell("warning", NO_ANSWER.warned)}
  skew_run ${quote2(kubectl)} "$@"
esac
${tell("error", NO_ANSWER.refused)}`;
}
var QUOTED = String.raw`(?:'[^']*'|\\')+`;
function quote2(word) {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

// src/dispatch/script/cmd-script.ts
var HELPER_FOLDER = ".kubectl-skew";
var CMD_TRAPS = 'kubectl is a .cmd file. A batch file, such as a "shell: cmd" step, ends without an error after its first kubectl, unless it says "call kubectl". pwsh loses the quotes inside an argument such as JSON.';
function writeCmdScript(directory, script) {
  const helpers = (0, import_node_path30.join)(directory, HELPER_FOLDER);
  makeDirectory(helpers);
  (0, import_node_fs18.writeFileSync)((0, import_node_path30.join)(helpers, "start.cjs"), loaderText(script, (0, import_node_path30.join)(directory, "kubectl.cmd")));
  const isPlain = !/[^ -~]|%/.test(process.execPath);
  if (!isPlain) replaceFile((0, import_node_path30.join)(helpers, "node.exe"), (temp) => linkOrCopy(process.execPath, temp));
  const node = isPlain ? process.execPath : `%~dp0${HELPER_FOLDER}\\node.exe`;
  const lines2 = [
    `rem ${SCRIPT_MARK}`,
    // Hide Node's variables from our Node. Only the !NAME! form copies any value safely.
    "setlocal EnableDelayedExpansion",
    ...NODE_VARIABLES.map((name) => `if defined ${name} set "KUBECTL_SKEW_${name}=!${name}!"`),
    "setlocal DisableDelayedExpansion",
    ...NODE_VARIABLES.map((name) => `set "${name}="`),
    `set "KUBECTL_SKEW_NODE=${node}"`,
    // If our Node is gone, take node.exe from PATH. A bare "node" would be looked for in the working directory
    // first.
    'if not exist "%KUBECTL_SKEW_NODE%" for %%n in (node.exe) do @if not "%%~$PATH:n"=="" set "KUBECTL_SKEW_NODE=%%~$PATH:n"',
    `"%KUBECTL_SKEW_NODE%" -- "%~dp0${HELPER_FOLDER}\\start.cjs" %*`
  ];
  const text = lines2.map((line) => `@${line}\r
`).join("");
  replaceFile((0, import_node_path30.join)(directory, "kubectl.cmd"), (temp) => (0, import_node_fs18.writeFileSync)(temp, text));
}
function loaderText({ dispatcher, step, stored }, path4) {
  const gone = step ? "kubectl-skew: error: The action's folder is gone, so no kubectl can be chosen." : DISPATCHER_GONE;
  return `const { argv, env } = process;
delete env.KUBECTL_SKEW_NODE;
Object.assign(env, ${JSON.stringify(stored ? { KUBECTL_SKEW_SCRIPT: path4, KUBECTL_SKEW_STORED: stored } : {})});
argv.splice(2, 0, ...${JSON.stringify(step ? [RUN_KUBECTL, step.file] : [RUN_KUBECTL])});
const dispatcher = ${JSON.stringify(dispatcher)};
if (require('node:fs').existsSync(dispatcher)) require(dispatcher);
else {
  console.error(${JSON.stringify(gone)});
  process.exitCode = ${REFUSED_EXIT_CODE};
}
`;
}

// src/dispatch/script/write-script.ts
var import_node_fs19 = require("node:fs");
var import_node_path31 = require("node:path");
init_errors();
init_files();
init_replace_file();
function writeScript(directory, script, host) {
  const path4 = (0, import_node_path31.join)(directory, "kubectl");
  makeDirectory(directory);
  replaceFile(path4, (temp) => {
    (0, import_node_fs19.writeFileSync)(temp, shScriptText(script));
    (0, import_node_fs19.chmodSync)(temp, 493);
    if (isAllowed(temp, import_node_fs19.constants.X_OK)) return;
    throw failure(
      "file",
      `The script ${path4} cannot be run, because its file system is mounted noexec.`,
      `Mount it without noexec, or ${script.step ? "move the runner's RUNNER_TEMP" : "name another folder"}.`
    );
  });
  if (host.os === "windows") writeCmdScript(directory, script);
}

// src/action/set-up-dispatch.ts
init_files();
init_host();
var STEP_FILE = "dispatch.json";
var CMD_NOTICE = `With {dispatch} on Windows, ${CMD_TRAPS} Use "shell: bash", "call kubectl", or the binary in the kubectl-path output.`;
function setUpDispatch(kubectls, dispatcher, values, host) {
  const [kubectl] = kubectls;
  if (!kubectl) return void 0;
  const root = makeTempDir(host);
  const [directory, stepFile] = [(0, import_node_path32.join)(root, "bin"), (0, import_node_path32.join)(root, STEP_FILE)];
  const notes = notesFolder(stepFile);
  makeDirectory(notes);
  saveStep(stepFile, values, kubectl, host);
  const strictIsInput = values.origins.strict?.source === "input";
  const step = { file: stepFile, notes, kubectl: kubectl.path, strict: values.strict, strictIsInput };
  writeScript(directory, { nodes: [process.execPath], dispatcher, step }, host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: kubectl.path, notes };
}
function earlierDispatch(host) {
  const [path4] = findPrograms("kubectl", host);
  if (!path4 || kindOfOwnKubectl(path4) !== "script") return void 0;
  const settings = readJson((0, import_node_path32.join)((0, import_node_path32.dirname)(path4), "..", STEP_FILE))?.settings;
  return isFields(settings) ? { strict: settings.strict === true } : void 0;
}

// src/action/summary.ts
init_collections();
init_version();
init_text();
var COLUMNS = ["Cluster", "Reported version", "Supported kubectl", "kubectl", "Source", "Verified"];
function summaryOfSuccess(decision, maxSkew, annotations2, log2) {
  const rows = tableOf(decision, maxSkew).map((cells) => cells.map(log2.redact));
  const verb = decision.kubectls.length > 0 ? "Set up" : "Listed";
  const heading = `${verb} kubectl ${listOf(chosenReleases(decision).map(formatVersion))}`;
  return `<h3>${heading}</h3>${messagesOf(annotations2, log2)}${table(COLUMNS, rows)}`;
}
function summaryOfFailure(annotations2, log2) {
  return `<h3>Could not set up kubectl</h3>${messagesOf(annotations2, log2)}`;
}
function messagesOf(annotations2, log2) {
  return paragraphs(annotations2.map(({ level, text }) => ({ level, text: log2.redact(text) })));
}
function chosenReleases({ kubectls, releases }) {
  return (kubectls.length > 0 ? kubectls.map(({ release }) => release) : releases).toSorted(compareVersions);
}
function tableOf(decision, maxSkew) {
  const { clusters, kubectls, newestMinor, rows } = decision;
  const isOld = ({ minor }) => newestMinor !== void 0 && minor <= newestMinor - MAINTAINED_MINORS;
  const offered = chosenReleases(decision);
  function cells(shown, note = "") {
    const names = shown.map(
      (release) => formatVersion(release) + (isOld(release) ? " (no longer patched)" : note)
    );
    const installed = kubectls.filter(({ release }) => shown.includes(release));
    const column = (field) => unique(installed.map((kubectl) => kubectl[field])).join(", ");
    return [names.join(", "), column("source") || "not installed", column("verified")];
  }
  if (clusters.length === 0) return [["none", "", "", ...cells(offered)]];
  const isFleet = rows[0]?.supported !== void 0;
  return clusters.slice(0, isFleet ? rows.length : void 0).map((cluster, index) => {
    const own = offered.filter(
      (release) => !isFleet || formatVersion(release) === rows[index]?.["kubectl-version"]
    );
    if (!isKnown(cluster)) return [cluster.context, "unknown", "unknown", ...cells(own)];
    const fitting = own.filter(({ minor }) => supports(minor, cluster, maxSkew));
    return [
      cluster.upgradeStop ? "(upgrade stop)" : cluster.stated ? "(stated)" : cluster.context,
      reportedVersions(cluster).join(", "),
      formatMinors(windowOf([cluster], maxSkew)),
      ...fitting.length > 0 ? cells(fitting) : cells(own, " (unsupported)")
    ];
  });
}

// src/action/main.ts
var verbose = false;
var annotations = [];
var log = createLog({
  debug: (message) => verbose ? info(message) : debug(message),
  info,
  notice(text) {
    notice(text);
    annotations.push({ level: "Notice", text });
  },
  warn(text) {
    warning(text);
    annotations.push({ level: "Warning", text });
  },
  error(text) {
    setFailed(text);
    writeSummary(summaryOfFailure([{ level: "Error", text }, ...annotations], log));
  },
  nameOf: (setting) => setting,
  isWorkflow: true,
  mask: setSecret,
  progress: progressLines(info)
});
async function run2(dist = (0, import_node_path33.resolve)("dist")) {
  try {
    await runStep((0, import_node_path33.join)(dist, "dispatch.js"));
  } catch (error2) {
    log.error(problemOf(error2));
  }
}
function runAsProcess(dist) {
  runProgram(log, () => run2(dist));
}
async function runStep(dispatcher) {
  const host = { ...currentHost(), mayBeAttended: false };
  const values = await parseValues(await gatherSettings(readInputs(host), host, log), host, log);
  const settings = settingsOf(values, host);
  checkSettings(values, settings, log);
  verbose = settings.verbose;
  const { kubeconfig: kubeconfig2, ...decision } = await setup(settings, host, log);
  const { kubectls } = decision;
  const forCalls = { ...values, "cache-dir": settings.cacheDir };
  const script = settings.dispatch ? setUpDispatch(kubectls, dispatcher, forCalls, host) : void 0;
  const onPath = script ?? pathEntryFor(kubectls, host);
  const exported = settings.exportKubeconfig && kubeconfig2 && exportKubeconfig(kubeconfig2.config, kubeconfig2.contexts[0], host);
  for (const [name, value] of Object.entries(outputsOf(decision, onPath?.path ?? ""))) {
    setOutput(name, value);
  }
  if (exported) exportVariable("KUBECONFIG", exported);
  else if (settings.exportKubeconfig && !(settings.kubeconfigIsEmpty && decision.clusters.length === 0)) {
    log.warn({
      code: "no-cluster",
      cause: "{export-kubeconfig} has no cluster to export.",
      remedy: "Set {kubeconfig} or {context}."
    });
  }
  if (onPath && kubeconfig2 && !exported) await checkLaterSteps(kubeconfig2, settings, host, log);
  const advice = onPath && decision.clusters.length === 0 && adviceForLaterLogin(settings, isPod(host));
  if (advice) log[advice.level](advice.text);
  const ended = onPath && endOfEarlierDispatch(earlierDispatch(host), settings);
  if (ended) log.warn(ended);
  if (script && host.os === "windows") log.notice(CMD_NOTICE);
  if (script) saveState("notes", script.notes);
  if (onPath) addPath(onPath.directory);
  writeSummary(summaryOfSuccess(decision, settings.maxSkew, annotations, log));
}
function readInputs({ env }) {
  const names = SETTINGS.filter(([, { notAnInput }]) => !notAnInput).flatMap(
    ([name, { azure }]) => azure ? [name, azure] : name
  );
  const present = names.filter((name) => `INPUT_${name.toUpperCase()}` in env);
  return Object.fromEntries(present.map((name) => [name, getInput(name, { trimWhitespace: false })]));
}

// src/action/index.ts
runAsProcess(__dirname);

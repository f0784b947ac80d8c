import type { Efl } from "#generated/efl";
import {
  receiver,
  text,
  type Base,
  type Codec,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { checkItems, structOf } from "../support/lists";

const checkHeader = structOf(text, "key", "value");
const checkProtocol: Codec["check"] = (...args) => text.check(...args);

function headersOverride(Generated: Base<Efl.Net.DialerHttp>): Layer {
  return class extends Generated {
    static deleters = {
      requestHeaders: (object: Efl.Net.DialerHttp): void => object.requestHeadersClear(),
    };

    /** The headers to send. Assigning replaces them, and `delete` removes them all. */
    override get requestHeaders(): readonly Efl.Net.Http.Header[] {
      receiver(this, "requestHeaders");
      return [...this.requestHeadersGet()];
    }

    override set requestHeaders(given: readonly Efl.Net.Http.Header[]) {
      const checked = checkItems(this, "requestHeaders", given, checkHeader);
      this.requestHeadersClear();
      for (const { key, value } of checked) this.requestHeaderAdd(key!, value!);
    }
  };
}

function protocolsOverride(Generated: Base<Efl.Net.DialerWebsocket>): Layer {
  return class extends Generated {
    static deleters = {
      requestProtocols: (object: Efl.Net.DialerWebsocket): void => object.requestProtocolsClear(),
    };

    /** The protocols to offer. Assigning replaces them, and `delete` removes them all. */
    override get requestProtocols(): readonly string[] {
      receiver(this, "requestProtocols");
      return [...this.requestProtocolsGet()];
    }

    override set requestProtocols(given: readonly string[]) {
      const checked = checkItems(this, "requestProtocols", given, checkProtocol);
      this.requestProtocolsClear();
      for (const protocol of checked) this.requestProtocolAdd(protocol);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Net.Dialer_Http": headersOverride,
  "Efl.Net.Dialer_Websocket": [headersOverride, protocolsOverride],
};

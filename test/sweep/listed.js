// What the sweep cannot make work, and why. `classes` narrows a listing to some receivers.

function listing(reason, names, classes) {
  let owner;
  const members = names.split(" ").map((name) => {
    if (name.includes(".")) [, owner, name] = /^(.*)\.([^.]*)$/.exec(name);
    return `Efl.${owner}.${name}`;
  });
  return { reason, members, classes };
}

/** A name without a class belongs to the class before it. */
const REFUSALS = [
  listing("EFL decides this object's parent.", "Object.parent", /App|Proc_Env|Ui\.Win/),
  listing("Node runs the main loop.", "Task.run end", /App/),
  listing(
    "The command line is set once, at start.",
    "Core.Command_Line.command_array command_string",
    /App/,
  ),
  listing("EFL makes a part anew for each call.", "Object.event_thaw provider_unregister", /Part/),
  listing(
    "A manager starts with a recognizer of each kind.",
    "Canvas.Gesture_Manager.recognizer_register",
  ),
  listing("The sweep's image has one frame.", "Gfx.Frame_Controller.frame", /Canvas\.Image/),
  listing(
    "EFL has sectors only for vector animations.",
    "Gfx.Frame_Controller.sector",
    /Canvas\.Image/,
  ),
  listing("It has drawn no pixels yet.", "File_Save.save", /Proxy|Snapshot/),
  listing(
    "The theme has not made these parts draggable.",
    "Ui.Drag.drag_value drag_size drag_step drag_page",
    /Layout_Part_/,
  ),
  listing(
    "The theme decides a box part's orientation.",
    "Ui.Layout_Orientable.orientation",
    /Part_Box/,
  ),
  listing(
    "Only the form that was set last can be read.",
    "Canvas.Rotate_Animation.rotate_absolute Canvas.Scale_Animation.scale_absolute Canvas.Translate_Animation.translate_absolute",
  ),
  listing("The sweep gives GStreamer no plugins.", "File.load", /Video/),
  listing(
    "It needs a Wayland client.",
    "Canvas.Wl.active_surface seat_key_repeat_set toplevel,added child,added popup,added",
  ),
  listing(
    "It needs ConnMan.",
    "Net.Control.Manager.access_point,add access_point,del technology,add technology,del agent_error agent_browser_url agent_request_input",
  ),
  listing("Files appear on disk, and not through the model.", "Model.child_add", /Io\.Model/),
  listing("The object has no descriptor to write to.", "Io.Writer.write", /Stderr/),
  listing("Nothing has arrived.", "Io.Reader.read", /Buffered_Stream/),
  listing(
    "The socket is not connected.",
    "Io.Reader.read can_read Io.Writer.write can_write Io.Closer.close",
    /Net\./,
  ),
  listing(
    "The sweep's descriptor is a file's, and not a socket's.",
    "Loop_Fd.fd Loop_Handler.active Net.Server_Fd.client_add client_reject",
    /Net\.|Loop_Handler/,
  ),
  listing("The server is not listening.", "Net.Server_Fd.process_incoming_data"),
  listing("The client must be one that this server made.", "Net.Server.client_announce"),
  listing("It needs a socket from systemd.", "Net.Server_Fd.socket_activate"),
  listing(
    "The sweep joins no multicast group.",
    "Net.Server_Udp.multicast_leave Net.Socket_Udp.multicast_leave",
  ),
  listing("Debian's EFL is built without corking.", "Net.Socket_Tcp.cork Net.Socket_Udp.cork"),
  listing("Only an upload has a size to set.", "Io.Sizer.resize size", /Dialer_Http/),
  listing("An address is set once.", "Net.Ip_Address.sockaddr"),
  listing("The widget has no main text to translate.", "Ui.L10n.l10n_text", /Ui\./),
  listing(
    "The theme has no group for this class by itself.",
    "Ui.Layout_Base.theme Ui.Widget.style theme_apply",
    /Alert_Popup|Ui\.Layout$|Placeholder|Separator|Textpath/,
  ),
  listing("The root is set once.", "Ui.Focus.Manager.root"),
  listing(
    "The widget is registered with another focus manager, or the manager has no focus yet.",
    "Ui.Focus.Manager.move request_move manager_focus request_subchild",
  ),
  listing(
    "The view has not made its items yet.",
    "Ui.Focus.Manager.redirect setup_on_first_touch",
    /_View$/,
  ),
  listing(
    "The widget is registered with its window's manager.",
    "Ui.Focus.Manager_Calc.register register_logical update_redirect update_parent",
  ),
  listing(
    "Only a layout factory has parts to bind a factory to.",
    "Ui.Factory_Bind.factory_bind",
    /(Caching|Image|Widget)_Factory/,
  ),
  listing(
    "It wants a child of its model, which comes only through a future.",
    "Ui.Single_Selectable.fallback_selection",
    /_View$|Select_Model/,
  ),
  listing(
    "The item is packed already.",
    "Ui.Item.item_parent Gfx.Stack.stack_below stack_above",
    /Group_Item/,
  ),
  listing(
    "The theme decides a table part's size.",
    "Pack_Table.table_size table_columns table_rows",
    /Part_Table/,
  ),
  listing("EFL's getter refuses a textblock.", "Gfx.Filter.filter_program", /Textblock/),
  listing("EFL has deprecated every option.", "Canvas.Video.option"),
  listing("A back button has no content.", "Content.content", /Back_Button/),
  listing(
    "EFL passes the call on to an inner object that lacks it.",
    "Canvas.Group.group_calculate Text_Markup.markup Access.Action.action_do",
    /Panel$|Textbox_Part|Spin$/,
  ),
  listing(
    "Only its collection calls it.",
    "Ui.Position_Manager.Entity.item_added item_removed item_size_changed entities_ready position_single_item relative_item",
  ),
  listing("The sweep's group is packed into a list.", "Ui.Item.container", /Group_Item/),
  listing(
    "Only its container calls it.",
    "Ui.Spotlight.Manager.bind content_add content_del switch_to size Ui.Spotlight.Indicator.bind content_add content_del position_update",
  ),
  listing(
    "The sweep's drawing is not animated.",
    "File.load Player.playback_position",
    /Vg_Animation/,
  ),
  listing(
    "The file is set on a part that EFL makes anew for each call.",
    "File.load",
    /Backwall|Win_Part/,
  ),
  listing(
    "A container lists only what is packed as its accessible children.",
    "Access.Object.index_in_parent",
    /Box|Table|Relative_Container|Group_Item/,
  ),
  listing(
    "A window is the top of its own canvas.",
    "Ui.Widget.widget_parent Canvas.Object.pointer_mode_by_device",
    /Ui\.Win/,
  ),
  listing("It needs an indicator service.", "Ui.Win.indicator_mode"),
  listing("It needs a pointer button to be held.", "Ui.Win.move_resize_start"),
  listing(
    "EFL would crash or never return.",
    "Ui.Win_Socket.socket_listen Access.Component.focus_grab",
    /Win_(Socket|Inlined)/,
  ),
];

/** Classes with functions that the sweep never calls. */
const UNREACHED = {
  "Efl.Canvas.Gesture_Recognizer_Custom":
    "It is abstract, and EFL has no class that derives from it.",
  "Efl.Canvas.Wl_Surface": "It needs a Wayland client, which is a program.",
  "Efl.Exe": "It starts programs, and cannot be constructed.",
  "Efl.Net.Control.Access_Point": "It needs ConnMan.",
  "Efl.Net.Control.Technology": "It needs ConnMan.",
  "Efl.Net.Server_Udp_Client": "A server makes one only later, when a datagram has arrived.",
  "Efl.Ui.Calendar_Item": "A calendar keeps its items to itself.",
};

module.exports = { REFUSALS, UNREACHED };

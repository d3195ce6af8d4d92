# What these give may be any object, often one that is then called: a model, a class, a function. That call is no sink.
version: 1
models:
  - function:
      - "{eval,builtins.eval,sys.modules.{__getitem__,get},pydoc.locate,pkgutil.resolve_name,zope.dottedname.resolve.resolve,twisted.python.reflect.named{Any,Class,Object}}"
      - "{django.utils.module_loading,werkzeug,werkzeug.utils}.import_string"
      - "{oslo_utils.importutils.import_{class,object},frappe.get_attr,sympy.{S,sympify}}"
      - "{{pickle,cPickle,_pickle,pickle5,dill,cloudpickle,six.moves.cPickle}.{load,loads},jsonpickle.{decode,loads}}"
      - "{{,sklearn.externals.}joblib.load,torch.{,jit.}load,{keras,tensorflow.keras}.{models,saving}.load_model,mlflow.*.load_model}"
      - "{transformers,sentence_transformers,diffusers}.{,**.}{from_pretrained,SentenceTransformer}"
    returns: object
